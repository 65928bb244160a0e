import { Trash2, TriangleAlert } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Corridor, Sensor, Unit } from "../api/types";
import { upload } from "../api/upload";
import { askToDelete } from "../form/dialogs";
import { FileField } from "../form/FileField";
import { Form, FormStatus } from "../form/Form";
import { TemplateLink } from "../form/TemplateLink";
import { refresh } from "../state/store";
import { count, formatLength } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Warnings } from "../ui/Notice";
import { TableHead } from "../ui/TableHead";
import { CrsField } from "./CrsField";

const TABLES = {
  sensors: {
    title: "Fixed sensors",
    noun: "fixed sensor",
    purpose: "Detectors that the road already has. The mobile sensors then fill in between them.",
    files: "A table of names with piles or coordinates, PeMS's station metadata, or Taiwan's gantry list.",
    consequence: "Plans already made keep the sensors that they were made with.",
  },
  places: {
    title: "Ramps and places",
    noun: "place",
    purpose: "Landmarks for the map and the crew sheet. They do not change a plan.",
    files: "A table of names and piles. An optional kind column says exit, entrance or place.",
    consequence: "They leave the map and the crew sheets. No plan changes.",
  },
};

type Row = Pick<Sensor, "name" | "pile"> & Partial<Pick<Sensor, "offsetM" | "warning">>;

interface Props {
  corridor: Corridor;
  table: keyof typeof TABLES;
  rows: Row[];
}

function describeOffset(offsetM: number, unit: Unit): string {
  return Math.abs(offsetM) < 0.5
    ? "on the line"
    : `${formatLength(Math.abs(offsetM), unit)} ${offsetM < 0 ? "left" : "right"}`;
}

function Rows({ title, rows, unit }: { title: string; rows: Row[]; unit: Unit }) {
  const hasOffsets = rows.some(({ offsetM }) => offsetM != null);
  return (
    <table aria-label={title}>
      {hasOffsets && <TableHead headings={["Name", "Pile", "Off the line"]} />}
      <tbody>
        {rows.map(({ name, pile, offsetM, warning }) => (
          <tr key={name + pile} class={warning ? "row-warned" : undefined}>
            <th scope="row">
              {name} {warning && <TriangleAlert role="img" aria-label="Has a warning" />}
            </th>
            <td>{pile}</td>
            {hasOffsets && <td>{offsetM != null && describeOffset(offsetM, unit)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** One of a corridor's optional tables of named piles. */
export function RoadTable({ corridor, table, rows }: Props) {
  const { title, noun, purpose, files, consequence } = TABLES[table];
  const warnings = rows.flatMap(({ warning }) => warning ?? []);

  async function replace(data: FormData, onProgress: (share: number) => void): Promise<void> {
    await upload("PUT", `/corridors/${corridor.id}/${table}`, data, onProgress);
    await refresh();
  }
  async function remove(): Promise<void> {
    await bodyOf(api.DELETE(`/api/v1/corridors/{id}/${table}`, byId(corridor.id)));
    await refresh();
  }

  return (
    <details class="block block-folded">
      <summary>
        <h2>{title}</h2>
        <span class="hint">{rows.length > 0 ? rows.length : "Optional"}</span>
        {warnings.length > 0 && <span class="tag tag-warning">{warnings.length} to check</span>}
      </summary>
      <Form label={title} onSubmit={replace}>
        <Warnings warnings={warnings} />
        {rows.length === 0 ? <p>{purpose}</p> : <Rows title={title} rows={rows} unit={corridor.unit} />}
        <ForPlanners>
          <FileField
            name="file"
            label={`${title} file`}
            unlabelled
            atOnce
            prompt={rows.length === 0 ? "Choose or drop a file" : "Replace them from a file"}
            hint={
              <>
                {files} <TemplateLink of={table} road={corridor} />
              </>
            }
          />
          {table === "sensors" && (
            <details>
              <summary class="hint">Coordinates in another system</summary>
              <CrsField name="crs" label="Coordinate system" hint="Type it, then choose the file." />
            </details>
          )}
          <FormStatus />
          {rows.length > 0 && (
            <button
              type="button"
              class="button"
              onClick={() => askToDelete(count(rows.length, noun), consequence, remove)}
            >
              <Trash2 /> Delete the {noun}s
            </button>
          )}
        </ForPlanners>
      </Form>
    </details>
  );
}
