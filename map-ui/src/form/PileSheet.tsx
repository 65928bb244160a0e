import { useSignal } from "@preact/signals";
import { Download } from "lucide-preact";
import { formatNumber } from "../text/format";
import { saveFile } from "../ui/saveFile";
import { TableHead } from "../ui/TableHead";
import { plainName, type Sheet } from "./sheet";
import "./upload.css";

const FEW_ROWS = 12;
const MOST_ROWS_SHOWN = 200;

/** Names that need piles, with a box for each. Its button submits the form that it stands in. */
export function PileSheet({ sheet }: { sheet: Sheet }) {
  const sought = useSignal("");
  const rows = sheet.rows.value;
  const nameOf = (row: number) => plainName(rows[row]?.[0] ?? "");
  const found = [...rows.keys()].filter((row) => nameOf(row).toLowerCase().includes(sought.value.toLowerCase()));
  const [nameHeading = "", ...headings] = sheet.header.map((heading) => heading.replaceAll("_", " "));

  function paste(event: ClipboardEvent, place: number, column: number): void {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
    const block = lines.map((line) => line.split("\t"));
    sheet.write(found.slice(place), column, block);
  }

  return (
    <div class="stack pile-sheet">
      {rows.length > FEW_ROWS && (
        <div class="text-box">
          <input
            type="text"
            aria-label="Find a name"
            placeholder="Find a name"
            onInput={(event) => {
              sought.value = event.currentTarget.value.trim();
            }}
          />
        </div>
      )}
      <div class="scroll-box">
        <table aria-label="Piles of the names">
          <TableHead headings={[nameHeading, ...headings]} />
          <tbody>
            {found.slice(0, MOST_ROWS_SHOWN).map((row, place) => (
              <tr key={row}>
                <th scope="row">{nameOf(row)}</th>
                {headings.map((heading, i) => (
                  <td key={heading}>
                    <div class="text-box">
                      <input
                        type="text"
                        autocomplete="off"
                        aria-label={`${heading} of ${nameOf(row)}`}
                        value={rows[row]?.[i + 1]}
                        onInput={(event) => sheet.write([row], i + 1, [[event.currentTarget.value]])}
                        onPaste={(event) => paste(event, place, i + 1)}
                      />
                    </div>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="hint">
        {formatNumber(sheet.filledCount.value)} of {formatNumber(rows.length)} filled in; the rest are left out.
        {found.length > MOST_ROWS_SHOWN && ` The first ${MOST_ROWS_SHOWN} are on show: find the others by name.`} You
        can paste a column from a spreadsheet, or download the table, fill it in and add it to the files.
      </p>
      <div class="row row-fill">
        <button type="submit" class="button primary">
          Use these piles
        </button>
        <button type="button" class="button" onClick={() => saveFile(sheet.toFile())}>
          <Download /> Download the table
        </button>
      </div>
    </div>
  );
}
