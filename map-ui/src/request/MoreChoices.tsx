import type { Corridor, Dataset } from "../api/types";
import { SelectField, TextField } from "../form/Field";
import { sensors } from "../state/store";
import { count } from "../text/format";
import type { Choices, Movement } from "./choices";
import { DayChoices } from "./DayChoices";
import { DIRECTIONS, FUSIONS, INTERPOLATIONS, MOVEMENTS, NOISES, SOLVERS } from "./settings";
import { listUsual } from "./summary";

interface Props {
  corridor: Corridor;
  dataset: Dataset;
  choices: Choices;
  change(part: Partial<Choices>): void;
}

const MOVEMENT_HINTS: Record<Movement, string> = {
  checked: "Waypost tries more and fewer moves, and none, on days kept aside. It moves only on clear evidence.",
  parked: "Each sensor gets one place for the whole day.",
  costed: "A move is made only if it cuts the day's error by more than this.",
  free: "Any gain is taken. Such a plan can fit chance, and do worse on other days.",
};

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
        <legend>Moves</legend>
        <SelectField
          name="movement"
          label="How much to move"
          value={choices.movement}
          options={MOVEMENTS}
          hint={MOVEMENT_HINTS[choices.movement]}
          onChange={(movement) => change({ movement })}
        />
        {choices.movement === "costed" && (
          <TextField {...number("moveCostS")} label="A move must save" suffix="s of error" />
        )}
        {choices.movement !== "parked" && (
          <>
            <SelectField
              name="minStep"
              label="Direction"
              value={choices.direction}
              options={DIRECTIONS}
              onChange={(direction) => change({ direction })}
            />
            <div class="pair">
              <TextField {...number("maxStep")} label="Longest move" suffix={corridor.unit} placeholder="Any" />
              <TextField {...number("minStayMinutes")} label="Least stay" suffix="min" placeholder="Any" />
              <TextField {...number("moveMinutes")} label="Time lost" suffix="min" placeholder="0" />
            </div>
            <p class="hint pair-hint">Time lost is how long a sensor gives no readings at each move.</p>
          </>
        )}
      </fieldset>
      <fieldset>
        <legend>Where</legend>
        <TextField
          {...text("closedCells")}
          label="No sensor may stand at"
          hint={`Bridges, tunnels, no shoulder. Mark them on the map, or type ${corridor.unit === "mi" ? "9.2 to 9.6; 12.1" : "K230+000 to K231+200; K240+100"}`}
        />
        <TextField
          {...text("pinnedCells")}
          label="Pin a sensor at"
          hint="Each of these piles holds one of your sensors all day."
        />
        <TextField
          {...number("minSpacingM")}
          label="Least spacing between sensors"
          suffix={corridor.unit}
          placeholder="Any"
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
        {fixedCount > 0 && choices.useFixedSensors && (
          <SelectField
            name="fusion"
            label="Fixed and mobile readings"
            value={choices.fusion}
            options={{ ...FUSIONS, cut: `${FUSIONS.cut} (recommended)` }}
            hint="On real freeways, cutting gave the truest trip times most often. It makes more sections, so their summed error can be greater."
            onChange={(fusion) => change({ fusion })}
          />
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
        <TextField
          {...number("failureChance")}
          label="Chance that a sensor fails"
          suffix="%"
          placeholder="0"
          hint="The plan then leans less on any one sensor, fixed or mobile."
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
