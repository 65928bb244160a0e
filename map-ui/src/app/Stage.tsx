import { Dock } from "../diagram/Dock";
import { DrawingMap } from "../drawing/DrawingMap";
import { drawing } from "../drawing/line";
import { MapView } from "../map/MapView";
import { MarkTools } from "../map/MarkTools";
import { canMark } from "../map/marking";
import { OverlayBar } from "../overlay/OverlayBar";
import { overlay } from "../overlay/overlay";
import { SimulationStage } from "../simulation/SimulationStage";
import { sketched } from "../simulation/simulations";
import { page } from "../state/navigation";
import { corridor, geometry, mapSettings, solve } from "../state/store";
import { datasetDraft } from "../traffic/datasetDraft";
import { Preview } from "../traffic/Preview";
import { LoadRefusal } from "../ui/Notice";
import { Welcome } from "./Welcome";

/** What the right of the page holds: the map, or whatever takes its place. */
export function Stage() {
  const open = solve.data.value;
  const isNew = page.value === "new-corridor";
  const preview = datasetDraft.value?.preview.value;
  if (sketched.value && corridor.data.value) {
    return <SimulationStage corridor={corridor.data.value} scenario={sketched.value} />;
  }
  if (datasetDraft.value && preview && corridor.data.value) {
    return <Preview corridor={corridor.data.value} preview={preview} stale={!datasetDraft.value.ready.value} />;
  }
  if (isNew && drawing.value) return <DrawingMap />;
  return (
    <div class={isNew ? "stage stage-empty" : "stage"}>
      {open && <OverlayBar solve={open} />}
      {canMark.value && <MarkTools />}
      <div class="stage-map">
        {isNew ? <Welcome /> : <MapView />}
        <div class="stage-refusal">{corridor.data.value && <LoadRefusal of={[mapSettings, geometry, overlay]} />}</div>
      </div>
      {corridor.data.value?.note && <p class="stage-note">{corridor.data.value.note}</p>}
      {open && <Dock solve={open} />}
    </div>
  );
}
