import { SelectField } from "../form/Field";
import { formatDay } from "../text/format";
import type { Choices, DayUse } from "./choices";

const USES: [DayUse, string][] = [
  ["fit", "Fit"],
  ["test", "Test"],
  ["skip", "Skip"],
];

interface Props {
  days: string[];
  uses: Choices["days"];
  onChange(uses: Choices["days"]): void;
}

export function DayChoices({ days, uses, onChange }: Props) {
  const start = Object.fromEntries(days.map((day, i) => [day, i < days.length - 1 ? "fit" : "test"] as const));
  return (
    <>
      <SelectField
        name="fitDays"
        label="Days"
        value={uses ? "chosen" : "usual"}
        options={{ usual: "Hold back the last quarter", chosen: "Choose day by day" }}
        hint="The plan is fitted to some days, and tested on the others."
        onChange={(way) => onChange(way === "chosen" ? start : null)}
      />
      {uses && (
        <div class="day-list">
          {days.map((day) => (
            <div key={day} role="radiogroup" aria-label={formatDay(day)}>
              <span>{formatDay(day)}</span>
              {USES.map(([use, label]) => (
                <label key={use} class="check">
                  <input
                    type="radio"
                    name={`day-${day}`}
                    checked={(uses[day] ?? "skip") === use}
                    onChange={() => onChange({ ...uses, [day]: use })}
                  />
                  {label}
                </label>
              ))}
            </div>
          ))}
        </div>
      )}
    </>
  );
}
