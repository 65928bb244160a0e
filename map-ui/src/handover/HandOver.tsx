import { ClipboardCheck, FileSpreadsheet, FileText, Image, MapPinned, Printer } from "lucide-preact";
import { draftCells } from "../adjust/draft";
import { picture } from "../diagram/picture";
import { day } from "../state/selection";
import type { FinishedSolve } from "../state/store";
import { formatDay } from "../text/format";
import { Link } from "../ui/Link";
import { nameData } from "../ui/Simulated";
import { saveFile } from "../ui/saveFile";
import { drawDiagramImage } from "./diagramImage";
import "./handover.css";

const EXPORTS = [
  { format: "xlsx", label: "Excel", Icon: FileSpreadsheet },
  { format: "csv", label: "CSV", Icon: FileText },
  { format: "geojson", label: "GeoJSON", Icon: MapPinned },
];

async function saveDiagram(solve: FinishedSolve): Promise<void> {
  const { name, corridorName } = solve;
  const [shown, date] = [picture.peek(), day.peek()];
  const subtitle = [name, draftCells.peek() && "with unsaved changes", nameData(solve), date && formatDay(date)];
  const image = shown && (await drawDiagramImage(shown, corridorName, subtitle.filter(Boolean).join(" · ")));
  if (image) saveFile(new File([image], `${name}.png`, { type: image.type }));
}

export function PrintLinks({ solve }: { solve: FinishedSolve }) {
  return (
    <>
      <div class="handover">
        <Link page="crew-sheet" id={solve.id} class="button primary">
          <Printer /> Crew sheet
        </Link>
        <Link page="report" id={solve.id} class="button">
          <ClipboardCheck /> Report
        </Link>
      </div>
      {draftCells.value && <p class="hint">These hold the saved plan. Save your adjustment to hand that over.</p>}
    </>
  );
}

export function Downloads({ solve }: { solve: FinishedSolve }) {
  return (
    <section class="block stack" aria-labelledby="downloads-title">
      <h3 id="downloads-title">Download</h3>
      <div class="handover">
        <button type="button" class="button" onClick={() => saveDiagram(solve)}>
          <Image /> Diagram image
        </button>
        {EXPORTS.map(({ format, label, Icon }) => (
          <a key={format} class="button" href={`/api/v1/solves/${solve.id}/export?format=${format}`} download>
            <Icon /> {label}
          </a>
        ))}
      </div>
      {draftCells.value && <p class="hint">The tables hold the saved plan, without your adjustment.</p>}
    </section>
  );
}
