import type { Corridor, Dataset } from "../api/types";
import { upload } from "../api/upload";
import { DatasetActions } from "../housekeeping/Actions";
import { choose } from "../request/formState";
import { canPlan } from "../state/session";
import { refresh } from "../state/store";
import { FileField } from "../ui/FileField";
import { Form, FormStatus } from "../ui/Form";
import { ForPlanners } from "../ui/ForPlanners";
import { count, formatDays } from "../ui/format";
import { Warnings } from "../ui/Notice";

function DatasetItem({ dataset }: { dataset: Dataset }) {
  const { name, days, from, to, intervalMinutes, stationCount, hasFlow, note, warnings } = dataset;
  return (
    <li class="item">
      <strong>{name}</strong>
      <DatasetActions thing={dataset} />
      <p class="hint">
        {days.length > 0 ? formatDays(days) : "One undated day"}
        <br />
        {from}–{to} every {intervalMinutes} min · {count(stationCount, "station")}
        {!hasFlow && " · no counts"}
      </p>
      {note && <p class="hint">{note}</p>}
      <Warnings warnings={warnings} />
    </li>
  );
}

export function Datasets({ corridor, datasets }: { corridor: Corridor; datasets: Dataset[] }) {
  async function add(data: FormData, onProgress: (share: number) => void): Promise<void> {
    const { id } = await upload<Dataset>("POST", `/corridors/${corridor.id}/datasets`, data, onProgress);
    await refresh();
    choose(corridor.id, { datasetId: id, days: null });
  }
  const [place, speed] = corridor.unit === "mi" ? ["milepost", "speed_mph"] : ["pile", "speed_kmh"];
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
        <Form label="Add traffic data" onSubmit={add}>
          <FileField
            name="file"
            label="Readings"
            unlabelled
            multiple
            atOnce
            prompt={datasets.length === 0 ? "Choose or drop CSV files of readings" : "Add another dataset"}
            hint={
              <>
                Columns <code>time</code>, <code>{place}</code>, <code>{speed}</code>, and <code>count</code> if you
                have it.
              </>
            }
          />
          <FormStatus />
        </Form>
      </ForPlanners>
    </section>
  );
}
