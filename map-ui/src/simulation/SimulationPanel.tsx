import { ChevronLeft } from "lucide-preact";
import type { Corridor } from "../api/types";
import { canPlan } from "../state/session";
import { Loading, LoadRefusal, Notice } from "../ui/Notice";
import { TaggedName } from "../ui/Simulated";
import { Outcome } from "./Outcome";
import { SimulationForm } from "./SimulationForm";
import { dataset, NEW, shownId, showSimulation, simulation, simulations, simulator } from "./simulations";
import "./simulation.css";

function Body({ corridor }: { corridor: Corridor }) {
  if (simulation.value) return <Outcome shown={simulation.value} />;
  const isNew = shownId.value === NEW;
  const awaited = isNew ? simulator : simulations;
  if (isNew && canPlan.value && simulator.data.value?.available) return <SimulationForm corridor={corridor} />;
  const why = isNew
    ? (simulator.data.value?.reason ?? "Only a planner can simulate.")
    : "No such simulation. It may have been deleted.";
  return (
    <div class="block">
      {awaited.data.value ? (
        <Notice tone="info">{why}</Notice>
      ) : awaited.refusal.value ? (
        <LoadRefusal of={[awaited]} />
      ) : (
        <Loading />
      )}
    </div>
  );
}

/** Takes the corridor's panel for the form of a simulation, and then for its runs. */
export function SimulationPanel({ corridor }: { corridor: Corridor }) {
  const shown = simulation.value;
  return (
    <>
      <header class="block solve-header simulation-header" tabIndex={-1}>
        <button type="button" class="link back" onClick={() => showSimulation(null)}>
          <ChevronLeft /> <span>{corridor.name}</span>
        </button>
        <h1>{shown ? <TaggedName name={dataset.value?.name ?? shown.name} simulated /> : "Simulate traffic"}</h1>
        {shownId.value === NEW && (
          <p class="hint">
            For a road with no data. Eclipse SUMO drives the vehicles that you describe, so a plan made from them is
            only as good as your figures.
          </p>
        )}
      </header>
      <Body corridor={corridor} />
    </>
  );
}
