import { computed, effect } from "@preact/signals";
import L from "leaflet";
import { MOBILE, PAPER } from "../paint/canvas";
import { fromBaseMap, type LonLat, toBaseMap } from "../road/datum";
import { mapSettings } from "../state/store";
import { points, setPoints } from "./line";

const datum = computed(() => mapSettings.data.value?.datum ?? "wgs84");

export function toMap(point: LonLat): L.LatLng {
  const [lon, lat] = toBaseMap(point, datum.value);
  return L.latLng(lat, lon);
}

export function fromMap(position: L.LatLng): LonLat {
  return fromBaseMap([position.lng, position.lat], datum.value);
}

export const lengthM = computed(() =>
  points.value.map(toMap).reduce((sum, at, i, all) => sum + at.distanceTo(all[i - 1] ?? at), 0),
);

function makeHandle(position: L.LatLng, label: string): L.Marker {
  const dot = L.DomUtil.create("span", "drawn-point");
  if (label) L.DomUtil.create("span", "drawn-label", dot).textContent = label;
  const icon = L.divIcon({ html: dot, className: "pin", iconSize: [0, 0] });
  return L.marker(position, { icon, draggable: true, keyboard: false });
}

/** Shows the line, with a handle to drag at each point. Gives the function that stops it. */
export function showLine(map: L.Map): () => void {
  return effect(() => {
    const positions = points.value.map(toMap);
    const strokes = [
      L.polyline(positions, { color: PAPER, weight: 8, interactive: false }),
      L.polyline(positions, { color: MOBILE, weight: 4, interactive: false }),
    ];
    const handles = positions.map((position, i) => {
      const handle = makeHandle(position, i === 0 ? "Start" : i === positions.length - 1 ? "End" : "");
      handle.on("drag", () => {
        for (const stroke of strokes) stroke.setLatLngs(positions.with(i, handle.getLatLng()));
      });
      return handle.on("dragend", () => setPoints(points.value.with(i, fromMap(handle.getLatLng()))));
    });
    const layer = L.layerGroup([...strokes, ...handles]).addTo(map);
    return () => void layer.remove();
  });
}
