import type { ComponentChildren } from "preact";
import type { Corridor, Dataset } from "../api/types";
import { FileDrop } from "../form/FileDrop";
import { TemplateLink } from "../form/TemplateLink";
import { DatasetActions } from "../housekeeping/Actions";
import { canPlan } from "../state/session";
import { count } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Warnings } from "../ui/Notice";
import { TaggedName } from "../ui/Simulated";
import { beginDraft } from "./datasetDraft";
import { describeDays, describeHours, listShares } from "./words";

function DatasetItem({ dataset, children }: { dataset: Dataset; children: ComponentChildren }) {
  const { name, stationCount, hasFlow, sources, note, warnings } = dataset;
  const shares = listShares(sources).filter(({ amount }) => amount > 0);
  return (
    <li class="item">
      <p>
        <strong>
          <TaggedName name={name} simulated={dataset.simulated} />
        </strong>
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
      {children}
    </li>
  );
}

interface Props {
  corridor: Corridor;
  datasets: Dataset[];
  /** Says where a dataset came from. */
  origin(dataset: Dataset): ComponentChildren;
  /** Other ways to get data. */
  children: ComponentChildren;
}

export function Datasets({ corridor, datasets, origin, children }: Props) {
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
            <DatasetItem key={dataset.id} dataset={dataset}>
              {origin(dataset)}
            </DatasetItem>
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
      {children}
    </section>
  );
}
