import L from "leaflet";
import { Crosshair, Eraser, Minus, Plus, Undo2 } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Problem } from "../api/problem";
import { showBaseMap } from "../map/camera";
import { Attribution, MAP_OPTIONS } from "../map/MapView";
import { amend } from "../state/navigation";
import { TextField } from "../ui/Field";
import { Form } from "../ui/Form";
import { IconButton } from "../ui/IconButton";
import { addPoint, earlier, points, readPosition, setPoints, undo } from "./line";
import { fromMap, showLine, toMap } from "./lineLayer";
import "./drawing.css";

const ROAD_ZOOM = 14;
/** From further out, a click cannot mean a point of a road. */
const LEAST_DRAWING_ZOOM = 8;

function createMap(container: HTMLElement): L.Map {
  const map = L.map(container, {
    ...MAP_OPTIONS,
    center: [30, 10],
    maxBounds: L.latLngBounds([-85, -180], [85, 180]),
    maxBoundsViscosity: 1,
    doubleClickZoom: false,
  });
  if (points.peek().length > 0) {
    map.fitBounds(L.latLngBounds(points.peek().map(toMap)), { padding: [50, 50], maxZoom: ROAD_ZOOM });
  }
  L.control.scale().addTo(map);
  return map.on("click", ({ latlng }) => pick(map, latlng));
}

function pick(map: L.Map, position: L.LatLng): void {
  if (map.getZoom() < LEAST_DRAWING_ZOOM) map.setView(position, map.getZoom() + 3);
  else addPoint(fromMap(position));
}

/** The map on which a new corridor's line is drawn. */
export function DrawingMap() {
  const container = useRef<HTMLElement>(null);
  const map = useRef<L.Map | null>(null);
  /** Where the planner went by typing. The map's centre is that only to the nearest pixel. */
  const typed = useRef<L.LatLng | null>(null);

  useLayoutEffect(() => {
    if (!container.current) return;
    amend({ baseMap: true });
    const created = createMap(container.current);
    map.current = created;
    // On a phone the map lies above the form.
    container.current.scrollIntoView({ block: "nearest" });
    const resizes = new ResizeObserver(() => created.invalidateSize({ animate: false }));
    resizes.observe(container.current);
    const stops = [showBaseMap(created, () => true), showLine(created)];
    return () => {
      resizes.disconnect();
      for (const stop of stops) stop();
      created.remove();
    };
  }, []);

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
    if (!point) throw new Problem("Type a latitude and a longitude, such as 33.68, -117.86.", "position");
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
          <IconButton icon={Plus} label="Zoom in" onClick={() => map.current?.zoomIn()} />
          <IconButton icon={Minus} label="Zoom out" onClick={() => map.current?.zoomOut()} />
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
