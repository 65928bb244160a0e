import { CarFront, Trash2 } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Dataset, Simulation } from "../api/types";
import { askToDelete } from "../form/dialogs";
import { datasets, isUnderWay } from "../state/store";
import { formatShare } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { IconButton } from "../ui/IconButton";
import { LoadRefusal } from "../ui/Notice";
import { NEW, showSimulation, simulations, simulator } from "./simulations";
import { describeStatus } from "./words";

function Item({ shown }: { shown: Simulation }) {
  const { id, name, status, progress } = shown;
  async function remove(): Promise<void> {
    await bodyOf(api.DELETE("/api/v1/simulations/{id}", byId(id)));
    await simulations.reload();
  }
  const consequence = isUnderWay(status) ? "It stops, and its settings go with it." : "Its settings go with it.";
  return (
    <li class="item">
      <button type="button" class="link" onClick={() => showSimulation(id)}>
        {name}
      </button>
      <span class="actions">
        <ForPlanners>
          <IconButton
            icon={Trash2}
            label={`Delete simulation ${name}`}
            onClick={() => askToDelete(`the simulation “${name}”`, consequence, remove)}
          />
        </ForPlanners>
      </span>
      <p class="hint">
        {describeStatus(shown)} {status === "running" && formatShare(progress)}
      </p>
    </li>
  );
}

/** From a dataset to the simulation that made it. */
export function OriginLink({ dataset }: { dataset: Dataset }) {
  const origin = simulations.data.value?.find(({ datasetId }) => datasetId === dataset.id);
  if (!origin) return null;
  return (
    <button type="button" class="link" onClick={() => showSimulation(origin.id)}>
      See the simulation
    </button>
  );
}

/** The way to the form, and those simulations that no dataset stands for. */
export function SimulationList() {
  const loose = simulations.data.value?.filter(({ datasetId }) => datasetId === null) ?? [];
  const missing = simulator.data.value?.available === false;
  return (
    <>
      <ForPlanners>
        <button id="simulate" type="button" class="button" onClick={() => showSimulation(NEW)}>
          <CarFront /> {datasets.data.value?.length ? "Simulate other traffic" : "No data? Simulate the traffic"}
          {missing && <span class="muted"> (not set up)</span>}
        </button>
      </ForPlanners>
      <LoadRefusal of={[simulations]} />
      {loose.length > 0 && (
        <ul aria-label="Simulations">
          {loose.map((shown) => (
            <Item key={shown.id} shown={shown} />
          ))}
        </ul>
      )}
    </>
  );
}
