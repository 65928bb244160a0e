import L from "leaflet";
import { Crosshair, Eraser, Undo2 } from "lucide-preact";
import { useRef } from "preact/hooks";
import { Refusal } from "../api/refusal";
import { TextField } from "../form/Field";
import { Form } from "../form/Form";
import { Attribution, showBaseMap } from "../map/baseMap";
import { useMap } from "../map/useMap";
import { ZoomButtons } from "../map/ZoomButtons";
import { amend } from "../state/navigation";
import { addPoint, earlier, points, readPosition, setPoints, undo } from "./line";
import { fromMap, showLine, toMap } from "./lineLayer";
import "./drawing.css";

const ROAD_ZOOM = 14;
/** From further out, a click cannot mean a point of a road. */
const LEAST_DRAWING_ZOOM = 8;

const WHOLE_WORLD: L.MapOptions = {
  center: [30, 10],
  maxBounds: L.latLngBounds([-85, -180], [85, 180]),
  maxBoundsViscosity: 1,
  doubleClickZoom: false,
};

function furnish(map: L.Map): (() => void)[] {
  amend({ baseMap: true });
  if (points.peek().length > 0) {
    map.fitBounds(L.latLngBounds(points.peek().map(toMap)), { padding: [50, 50], maxZoom: ROAD_ZOOM });
  }
  L.control.scale().addTo(map);
  map.on("click", ({ latlng }) => pick(map, latlng));
  // On a phone the map lies above the form.
  map.getContainer().scrollIntoView({ block: "nearest" });
  const resizes = new ResizeObserver(() => map.invalidateSize({ animate: false }));
  resizes.observe(map.getContainer());
  return [() => resizes.disconnect(), showBaseMap(map, () => true), showLine(map)];
}

function pick(map: L.Map, position: L.LatLng): void {
  if (map.getZoom() < LEAST_DRAWING_ZOOM) map.setView(position, map.getZoom() + 3);
  else addPoint(fromMap(position));
}

/** The map on which a new corridor's line is drawn. */
export function DrawingMap() {
  const { container, map } = useMap(furnish, WHOLE_WORLD);
  /** Where the planner went by typing. The map's centre is that only to the nearest pixel. */
  const typed = useRef<L.LatLng | null>(null);

  function pickCentre(): void {
    const shown = map.current;
    if (!shown) return;
    const centre = shown.getCenter();
    const exact = typed.current && shown.project(typed.current).distanceTo(shown.project(centre)) < 2;
    pick(shown, (exact && typed.current) || centre);
  }

  function press(event: KeyboardEvent): void {
    if (event.key === "Enter" || event.key === " ") pickCentre();
    else if (event.key === "Backspace" || (event.key === "z" && (event.ctrlKey || event.metaKey))) undo();
    else return;
    event.preventDefault();
  }

  async function goTo(data: FormData): Promise<void> {
    const point = readPosition(String(data.get("position")));
    if (!point) throw new Refusal("Type a latitude and a longitude, such as 33.68, -117.86.", "position");
    typed.current = toMap(point);
    map.current?.setView(typed.current, Math.max(map.current.getZoom(), ROAD_ZOOM), { animate: false });
    container.current?.focus();
  }

  return (
    <div class="stage drawing">
      <div class="drawing-bar">
        <Form label="Go to a position" class="drawing-go" onSubmit={goTo}>
          <TextField name="position" label="Go to latitude, longitude" unlabelled placeholder="Latitude, longitude" />
          <button type="submit" class="button">
            Go
          </button>
        </Form>
        <div class="row row-fill">
          <button type="button" class="button" onClick={pickCentre}>
            <Crosshair /> Add at the cross
          </button>
          <button type="button" class="button" aria-disabled={earlier.value.length === 0} onClick={undo}>
            <Undo2 /> Undo
          </button>
          <button
            type="button"
            class="button"
            aria-disabled={points.value.length === 0}
            onClick={() => points.value.length > 0 && setPoints([])}
          >
            <Eraser /> Clear
          </button>
        </div>
      </div>
      <div class="stage-map">
        <section
          class="map"
          ref={container}
          aria-label="Map to draw on"
          aria-describedby="drawing-help"
          onKeyDown={press}
        />
        <div class="drawing-cross" />
        <div class="map-buttons">
          <ZoomButtons map={map} />
        </div>
        <div class="map-corner">
          <Attribution />
        </div>
      </div>
      <p id="drawing-help" class="drawing-help hint">
        Zoom in to the road, then click along it in the direction of travel. Drag a point to move it. By keyboard: the
        arrows move the map, Enter adds a point at the cross, and Backspace undoes.
      </p>
    </div>
  );
}
