import type { FileReport } from "../api/types";
import { SelectField, TextField } from "../form/Field";
import { formatField } from "../text/format";
import type { DatasetDraft } from "./datasetDraft";

const AS_FOUND = "As found";
const COLUMNS = {
  timeColumn: "Time",
  pileColumn: "Pile",
  stationColumn: "Station",
  speedColumn: "Speed",
  flowColumn: "Flow",
};
const CAN_BE_NONE = ["pileColumn", "flowColumn"];
const MINUTES = [1, 2, 3, 5, 10, 15, 30, 60];
const USUAL_FIELDS = [...Object.keys(COLUMNS), "speedUnit", "flowUnit", "dateOrder", "date", "intervalMinutes"];

/** The columns that these tables have a use for. One with a column per station has only its time to choose. */
function listColumns(tables: FileReport[], answered: string[]): [string, string][] {
  const long = tables.some(({ columns }) => Object.keys(columns).some((field) => field !== "timeColumn"));
  return Object.entries(COLUMNS).filter(
    ([field]) => long || answered.includes(field) || (field === "timeColumn" && tables.length > 0),
  );
}

/** Overrules what was recognised, and holds the answers given so far. */
export function Corrections({ draft }: { draft: DatasetDraft }) {
  const [answers, asked] = [draft.answers.value, draft.asked.value];
  const answered = Object.keys(answers);
  const tables = draft.preview.value?.files.filter(({ headings }) => headings.length > 0) ?? [];
  const columns = draft.preview.value
    ? listColumns(tables, answered).map(selectColumn)
    : Object.entries(COLUMNS).map(typeColumn);

  function choicesFor(field: string): Record<string, string> {
    return Object.fromEntries(asked[field]?.map(({ value, label }) => [value, label]) ?? []);
  }

  function select(field: string, label: string, options: Record<string, string>, unanswered = AS_FOUND) {
    const value = answers[field] ?? "";
    return (
      <SelectField
        key={field}
        name={field}
        label={label}
        value={value}
        options={{ "": unanswered, ...options, ...(value && { [value]: options[value] ?? value }) }}
        onChange={(chosen) => draft.answer(field, chosen)}
      />
    );
  }

  function selectColumn([field, label]: [string, string]) {
    const headings = tables.flatMap((table) => table.headings).filter(Boolean);
    const found = [...new Set(tables.flatMap((table) => table.columns[field] ?? []))].join(", ");
    const options = {
      ...choicesFor(field),
      ...Object.fromEntries(headings.map((heading) => [heading, heading])),
      ...(CAN_BE_NONE.includes(field) && { none: "None" }),
    };
    const unanswered = field in answers ? AS_FOUND : found ? `${found} (found)` : "None found";
    return select(field, `${label} column`, options, unanswered);
  }

  /** Files that have never been read give no headings to choose from, and a wrong column may be why. */
  function typeColumn([field, label]: [string, string]) {
    return field in asked ? (
      selectColumn([field, label])
    ) : (
      <TextField
        key={field}
        name={field}
        label={`${label} column`}
        placeholder="Its heading"
        defaultValue={answers[field]}
        onChange={(heading) => draft.answer(field, heading.trim())}
      />
    );
  }

  return (
    <details class="block block-folded">
      <summary>
        <h2>Correct it</h2>
        <span class="hint">{answered.length > 0 ? `${answered.length} set` : "columns, units, dates"}</span>
      </summary>
      <div class="stack">
        {columns.length > 0 && <div class="corrections">{columns}</div>}
        <div class="corrections">
          {select("speedUnit", "Speed unit", { kmh: "km/h", mph: "mph", ms: "m/s" })}
          {select("flowUnit", "Flow unit", { count: "Per interval", vph: "Per hour" })}
          {select("dateOrder", "Date order", { mdy: "Month first", dmy: "Day first", ymd: "Year first" })}
          <TextField
            name="date"
            label="Date, if rows lack it"
            placeholder="e.g. 2025-03-03"
            key={draft.refusal.value?.isQuestion}
            defaultValue={answers.date}
            onChange={(date) => draft.answer("date", date.trim())}
          />
          {Object.keys(asked)
            .filter((field) => !USUAL_FIELDS.includes(field))
            .map((field) => select(field, formatField(field), choicesFor(field)))}
        </div>
        {select(
          "intervalMinutes",
          "Gather single vehicles' records into",
          Object.fromEntries(MINUTES.map((minutes) => [minutes, `${minutes}-minute intervals`])),
          "The usual intervals",
        )}
        <p class="hint">A correction holds for all the files.</p>
      </div>
    </details>
  );
}
