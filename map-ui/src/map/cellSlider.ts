import type L from "leaflet";
import { getCell, middleM, pointAt, type Road } from "../road/road";
import { hover } from "../state/selection";
import { road } from "../state/store";
import { toLatLng } from "./CanvasLayer";

// What all things share that the keyboard slides along the road.

export const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

export function positionOf(shape: Road, cell: number): L.LatLng {
  return toLatLng(pointAt(shape, middleM(shape, cell)));
}

export function makeSlider(element: HTMLElement, label: string): void {
  element.tabIndex = 0;
  element.role = "slider";
  element.ariaLabel = label;
  element.ariaValueMin = "1";
}

export function setSlider(element: HTMLElement, shape: Road, cell: number): void {
  element.ariaValueMax = String(shape.cells.length);
  element.ariaValueNow = String(cell);
  element.ariaValueText = getCell(shape, cell).pile;
}

export function hoverAt(map: L.Map, cell: number | undefined): void {
  const shape = road.peek();
  if (!shape || !cell) return;
  const corner = map.getContainer().getBoundingClientRect();
  const { x, y } = map.latLngToContainerPoint(positionOf(shape, cell));
  hover.value = { cell, period: null, clientX: corner.x + x, clientY: corner.y + y };
}
