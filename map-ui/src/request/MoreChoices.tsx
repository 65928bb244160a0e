import type { Corridor, Dataset } from "../api/types";
import { SelectField, TextField } from "../form/Field";
import { sensors } from "../state/store";
import { count } from "../text/format";
import type { Choices } from "./choices";
import { DayChoices } from "./DayChoices";
import { INTERPOLATIONS, MOVEMENTS, NOISES, SOLVERS } from "./settings";
import { listUsual } from "./summary";

interface Props {
  corridor: Corridor;
  dataset: Dataset;
  choices: Choices;
  change(part: Partial<Choices>): void;
}

type TextChoice = { [K in keyof Choices]: string extends Choices[K] ? K : never }[keyof Choices];

export function MoreChoices({ corridor, dataset, choices, change }: Props) {
  const usual = listUsual(dataset);
  const placeholders: Partial<Choices> = usual;
  const fixedCount = sensors.data.value?.length ?? 0;
  const text = (name: TextChoice) => ({
    name,
    value: choices[name],
    placeholder: placeholders[name],
    onInput: (value: string) => change({ [name]: value }),
  });
  const number = (name: TextChoice) => ({ ...text(name), inputMode: "decimal" as const });
  return (
    <>
      <fieldset>
        <legend>When</legend>
        <div class="pair">
          <TextField {...text("from")} label="From" />
          <TextField {...text("to")} label="Until" />
          <TextField {...number("periodMinutes")} label="Period" suffix="min" />
        </div>
        {dataset.days.length > 1 && (
          <DayChoices days={dataset.days} uses={choices.days} onChange={(days) => change({ days })} />
        )}
      </fieldset>
      <fieldset>
        <legend>Where</legend>
        <SelectField
          name="minStep"
          label="Sensors may move"
          value={choices.movement}
          options={MOVEMENTS}
          onChange={(movement) => change({ movement })}
        />
        {choices.movement !== "parked" && (
          <TextField
            {...number("maxStep")}
            label="At most"
            suffix={`${corridor.unit} per move`}
            placeholder="No limit"
          />
        )}
        <TextField
          {...text("closedCells")}
          label="No sensor may stand at"
          hint={`Bridges, tunnels, no shoulder. Such as ${corridor.unit === "mi" ? "9.2 to 9.6; 12.1" : "K230+000 to K231+200; K240+100"}`}
        />
        {fixedCount > 0 && (
          <label class="check">
            <input
              type="checkbox"
              name="useFixedSensors"
              checked={choices.useFixedSensors}
              onChange={(event) => change({ useFixedSensors: event.currentTarget.checked })}
            />
            Also use the {count(fixedCount, "fixed sensor")}
          </label>
        )}
      </fieldset>
      <fieldset>
        <legend>Traffic</legend>
        <SelectField
          name="interpolation"
          label="Speeds between stations"
          value={choices.interpolation || usual.interpolation}
          options={INTERPOLATIONS}
          hint="Waves (adaptive smoothing) let a jam travel between stations; blending (linear) fades it from one to the next."
          onChange={(interpolation) => change({ interpolation })}
        />
      </fieldset>
      <fieldset>
        <legend>Sensor error</legend>
        <div class="pair">
          <TextField {...number("mobileError")} label="Mobile, off by" suffix="%" />
          <TextField {...number("fixedError")} label="Fixed, off by" suffix="%" />
        </div>
        <SelectField
          name="noise"
          label="How to treat that error"
          value={choices.noise}
          options={NOISES}
          onChange={(noise) => change({ noise })}
        />
      </fieldset>
      <fieldset>
        <legend>Search</legend>
        <TextField
          {...number("flowWeight")}
          label="Weight on traffic seen"
          hint="0 seeks accuracy alone; 1 counts passing vehicles just as much."
        />
        <SelectField
          name="solver"
          label="Method"
          value={choices.solver}
          options={SOLVERS}
          onChange={(solver) => change({ solver })}
        />
        <div class="pair">
          <TextField {...number("seconds")} label="Search for" suffix="s" />
          <TextField {...number("seed")} label="Random seed" />
        </div>
        <TextField {...text("name")} label="Name of the plan" placeholder="Optional" />
      </fieldset>
    </>
  );
}
