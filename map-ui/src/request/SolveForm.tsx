import { BookOpen } from "lucide-preact";
import { api, bodyOf } from "../api/client";
import type { Corridor, Dataset } from "../api/types";
import { SelectField, TextField } from "../form/Field";
import { Form, FormStatus, Submit } from "../form/Form";
import { go, pageView } from "../state/navigation";
import { sensors, solves } from "../state/store";
import { Notice } from "../ui/Notice";
import { markedName } from "../ui/Simulated";
import { asInThePaper, type Choices, DEFAULTS, listChanges, toRequest } from "./choices";
import { choose, getChoices } from "./formState";
import { MoreChoices } from "./MoreChoices";
import { locateMarks } from "./marks";
import { listSetTopics, listUsual } from "./summary";
import "./request.css";

async function ask(corridor: Corridor, choices: Choices): Promise<void> {
  const hasFixed = choices.useFixedSensors && (sensors.data.value?.length ?? 0) > 0;
  const body = {
    ...toRequest(choices, corridor),
    ...(!hasFixed && { fusion: undefined }),
    closedCells: await locateMarks(corridor.id, "closedCells", choices.closedCells),
    pinnedCells: await locateMarks(corridor.id, "pinnedCells", choices.pinnedCells),
  };
  const { id } = await bodyOf(api.POST("/api/v1/solves", { body }));
  choose(corridor.id, { name: "" });
  go(pageView("solve", id));
  void solves.reload();
}

export function SolveForm({ corridor, datasets }: { corridor: Corridor; datasets: Dataset[] }) {
  const typed = getChoices(corridor.id);
  const dataset = datasets.find(({ id }) => id === typed.datasetId) ?? datasets[0];
  if (!dataset) return <p class="muted">Once there is traffic data, ask for a plan here.</p>;

  const gone = typed.datasetId !== "" && typed.datasetId !== dataset.id;
  const choices = { ...typed, datasetId: dataset.id, days: gone ? null : typed.days };
  const change = (part: Partial<Choices>) => choose(corridor.id, { ...choices, ...part });
  const paper = asInThePaper(dataset.days);
  const isPaper = listChanges(choices, paper).length === 0;
  const plain = { ...DEFAULTS, datasetId: dataset.id, mobileSensors: choices.mobileSensors };
  const topics = listSetTopics(choices, listUsual(dataset));
  const { noise, flowWeight, days, solver, movement, fusion } = DEFAULTS;

  return (
    <Form label="New plan" onSubmit={() => ask(corridor, choices)}>
      {datasets.length > 1 && (
        <SelectField
          name="datasetId"
          label="Dataset"
          value={dataset.id}
          options={Object.fromEntries(datasets.map((one) => [one.id, markedName(one)]))}
          onChange={(datasetId) =>
            change({
              datasetId,
              days: isPaper ? asInThePaper(datasets.find(({ id }) => id === datasetId)?.days ?? []).days : null,
            })
          }
        />
      )}
      <TextField
        name="mobileSensors"
        label="How many mobile sensors?"
        inputMode="numeric"
        placeholder="e.g. 6"
        value={choices.mobileSensors}
        onInput={(mobileSensors) => change({ mobileSensors })}
      />
      <details>
        <summary>
          <span class="more">More</span>{" "}
          <span class="hint">{topics.length > 0 ? `set: ${topics.join(", ")}` : "hours, moves, days, method"}</span>
        </summary>
        <div class="stack">
          <MoreChoices corridor={corridor} dataset={dataset} choices={choices} change={change} />
          <button type="button" class="button" onClick={() => change(plain)}>
            Back to the defaults
          </button>
        </div>
      </details>
      {isPaper && (
        <Notice tone="warning">
          The paper fits one day and one draw of sensor noise, counts passing traffic as much as accuracy, moves forward
          only and searches with its Algorithm 1. That costs accuracy: sensors crowd into busy cells, and on other days
          the plan can do worse than even spacing. Use it to reproduce the paper, not to send out a crew.
        </Notice>
      )}
      <FormStatus />
      <div class="row row-fill solve-buttons">
        <Submit>Find the plan</Submit>
        <button
          type="button"
          class="button"
          aria-pressed={isPaper}
          onClick={() => change(isPaper ? { noise, flowWeight, days, solver, movement, fusion } : paper)}
        >
          <BookOpen /> As in the paper
        </button>
      </div>
    </Form>
  );
}
