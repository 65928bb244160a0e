import { effect } from "@preact/signals";
import L from "leaflet";
import { moveSensor, shownCells, trial } from "../adjust/draft";
import { comparedCells } from "../compare/compared";
import { getCell, nearestCell } from "../road/road";
import { playing } from "../state/playback";
import { clearHover, period } from "../state/selection";
import { finished, fixedSensors, road } from "../state/store";
import { toWorld } from "./CanvasLayer";
import { hoverAt, KEY_STEPS, makeSlider, positionOf, setSlider } from "./cellSlider";
import type { Pin } from "./Pin";
import { PinSet } from "./PinSet";

function makeMovable(map: L.Map, set: PinSet, { marker, badge }: Pin, sensor: number): void {
  const cellNow = () => shownCells.peek()?.[period.peek()]?.[sensor];
  let heldCell: number | undefined;
  makeSlider(badge, `Mobile sensor ${sensor + 1}`);
  badge.addEventListener("blur", clearHover);
  badge.addEventListener("focus", () => {
    if (badge.matches(":focus-visible")) map.panInside(marker.getLatLng(), { padding: [40, 40] });
  });
  badge.addEventListener("keydown", (event) => {
    const [step, shape, cell] = [KEY_STEPS[event.key], road.peek(), cellNow()];
    if (!step || !shape || !cell || event.altKey || !finished.peek()) return;
    event.preventDefault();
    playing.value = false;
    moveSensor(sensor, getCell(shape, cell + step).cell);
    hoverAt(map, cellNow());
  });
  marker.on("mouseover", () => hoverAt(map, heldCell ?? cellNow()));
  marker.on("dragstart", () => {
    playing.value = false;
  });
  marker.on("drag", () => {
    const shape = road.peek();
    if (!shape) return;
    heldCell = nearestCell(shape, toWorld(marker.getLatLng())).cell;
    set.hold(sensor, heldCell);
    hoverAt(map, heldCell);
  });
  marker.on("dragend", () => {
    if (heldCell) moveSensor(sensor, heldCell);
    heldCell = undefined;
    badge.focus({ preventScroll: true });
  });
}

function showMobile(map: L.Map): () => void {
  const set: PinSet = new PinSet(map, "mobile", (pin, sensor) => makeMovable(map, set, pin, sensor));
  return effect(() => {
    const [shape, row] = [road.value, shownCells.value?.[period.value] ?? []];
    const [movable, violation] = [finished.value !== undefined, trial.data.value?.violation];
    set.show(shape, row);
    set.pins.forEach(({ marker, badge }, sensor) => {
      const cell = row[sensor];
      if (!shape || !cell) return;
      setSlider(badge, shape, cell);
      badge.ariaReadOnly = String(!movable);
      marker.getElement()?.classList.toggle("pin-illegal", violation?.sensor === sensor);
      if (movable) marker.dragging?.enable();
      else marker.dragging?.disable();
    });
    return () => set.stop();
  });
}

function showCompared(map: L.Map): () => void {
  const set = new PinSet(map, "compared");
  return effect(() => {
    const [shape, row] = [road.value, comparedCells.value?.[period.value] ?? []];
    set.show(shape, row);
    set.pins.forEach(({ badge }, sensor) => {
      badge.role = "img";
      badge.ariaLabel = `Compared sensor ${sensor + 1} at ${shape && getCell(shape, row[sensor] ?? 1).pile}`;
    });
    return () => set.stop();
  });
}

function showFixed(map: L.Map): () => void {
  return effect(() => {
    const shape = road.value;
    if (!shape) return;
    const markers = fixedSensors.value.map(({ name, pile, cell }) => {
      // Leaflet reads strings as markup, so a user's name only ever goes into an element's attribute.
      const square = document.createElement("span");
      square.role = "img";
      square.ariaLabel = `Fixed sensor ${name} at ${pile}`;
      const icon = L.divIcon({ html: square, className: "pin pin-fixed", iconSize: [0, 0] });
      return L.marker(positionOf(shape, cell), { icon, keyboard: false }).on("mouseover", () => hoverAt(map, cell));
    });
    const layer = L.layerGroup(markers).addTo(map);
    return () => void layer.remove();
  });
}

/** Every kind of sensor. Gives the functions that stop following the store. */
export function showSensors(map: L.Map): (() => void)[] {
  return [showFixed(map), showCompared(map), showMobile(map)];
}
