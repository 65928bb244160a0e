import type { Corridor, Dataset } from "../api/types";
import { FileDrop } from "../form/FileDrop";
import { TemplateLink } from "../form/TemplateLink";
import { DatasetActions } from "../housekeeping/Actions";
import { canPlan } from "../state/session";
import { count } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Warnings } from "../ui/Notice";
import { SimulatedTag } from "../ui/Simulated";
import { beginDraft } from "./datasetDraft";
import { describeDays, describeHours, listShares } from "./words";

function DatasetItem({ dataset }: { dataset: Dataset }) {
  const { name, stationCount, hasFlow, sources, note, warnings } = dataset;
  const shares = listShares(sources).filter(({ amount }) => amount > 0);
  return (
    <li class="item">
      <p>
        <strong>{name}</strong> <SimulatedTag if={dataset.simulated} />
      </p>
      <DatasetActions thing={dataset} />
      <p class="hint">
        {describeDays(dataset)}
        <br />
        {describeHours(dataset)} · {count(stationCount, "station")}
        {!hasFlow && " · no counts"}
        <br />
        {shares.some(({ kind }) => kind !== "observed") &&
          shares.map(({ kind, percent }) => `${percent} ${kind}`).join(" · ")}
      </p>
      {note && <p class="hint">{note}</p>}
      <Warnings warnings={warnings} />
    </li>
  );
}

export function Datasets({ corridor, datasets }: { corridor: Corridor; datasets: Dataset[] }) {
  return (
    <section class="block stack" aria-labelledby="datasets-title">
      <h2 id="datasets-title">Traffic data</h2>
      {datasets.length === 0 ? (
        <p>
          {canPlan.value
            ? "Add detector readings next. With several days, some are held back to test the plan."
            : "None yet. A planner can add it."}
        </p>
      ) : (
        <ul>
          {datasets.map((dataset) => (
            <DatasetItem key={dataset.id} dataset={dataset} />
          ))}
        </ul>
      )}
      <ForPlanners>
        <FileDrop
          label="Traffic files"
          prompt={datasets.length === 0 ? "Choose or drop files, or drop a folder" : "Add another dataset"}
          onFiles={(files) => beginDraft(corridor.id, files)}
        >
          PeMS, RITIS, GPS traces, Vissim, SUMO or any table, as they came. You see what was read before it is stored.
          <br />
          <TemplateLink of="readings" road={corridor} /> ·
        </FileDrop>
      </ForPlanners>
    </section>
  );
}
