import { Trash2 } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Corridor } from "../api/types";
import { upload } from "../api/upload";
import { refresh } from "../state/store";
import { askToDelete } from "../ui/dialogs";
import { FileField } from "../ui/FileField";
import { Form, FormStatus } from "../ui/Form";
import { ForPlanners } from "../ui/ForPlanners";
import { count } from "../ui/format";

const TABLES = {
  sensors: {
    title: "Fixed sensors",
    noun: "fixed sensor",
    purpose: "Detectors that the road already has. The mobile sensors then fill in between them.",
    moreColumns: "",
    consequence: "Plans already made keep the sensors that they were made with.",
  },
  places: {
    title: "Ramps and places",
    noun: "place",
    purpose: "Landmarks for the map and the crew sheet. They do not change a plan.",
    moreColumns: " An optional kind column says exit, entrance or place.",
    consequence: "They leave the map and the crew sheets. No plan changes.",
  },
};

interface Props {
  corridor: Corridor;
  table: keyof typeof TABLES;
  rows: { name: string; pile: string }[];
}

/** One of a corridor's optional tables of named piles. */
export function RoadTable({ corridor, table, rows }: Props) {
  const { title, noun, purpose, moreColumns, consequence } = TABLES[table];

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
      </summary>
      <Form label={title} onSubmit={replace}>
        {rows.length === 0 ? (
          <p>{purpose}</p>
        ) : (
          <table aria-label={title}>
            <tbody>
              {rows.map(({ name, pile }) => (
                <tr key={name + pile}>
                  <th scope="row">{name}</th>
                  <td>{pile}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        <ForPlanners>
          <FileField
            name="file"
            label={`${title} file`}
            unlabelled
            atOnce
            prompt={rows.length === 0 ? "Choose or drop a CSV file" : "Replace them from a CSV file"}
            hint={
              <>
                Columns <code>name</code> and <code>{corridor.unit === "mi" ? "milepost" : "pile"}</code>.{moreColumns}
              </>
            }
          />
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
