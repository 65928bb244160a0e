import { signal } from "@preact/signals";
import type { LonLat } from "../road/datum";

/** Whether the new corridor's road is drawn on the map, and not read from a file. */
export const drawing = signal(false);

/** In WGS84, in the direction of travel. */
export const points = signal<LonLat[]>([]);
export const earlier = signal<LonLat[][]>([]);

export function setPoints(next: LonLat[]): void {
  earlier.value = [...earlier.value, points.value];
  points.value = next;
}

/** A double click adds one point. */
export function addPoint(point: LonLat): void {
  if (String(points.value.at(-1)) !== String(point)) setPoints([...points.value, point]);
}

export function undo(): void {
  points.value = earlier.value.at(-1) ?? points.value;
  earlier.value = earlier.value.slice(0, -1);
}

export function forgetLine(): void {
  drawing.value = false;
  points.value = [];
  earlier.value = [];
}

export function toGeoJson(coordinates: LonLat[]): File {
  return new File([JSON.stringify({ type: "LineString", coordinates })], "drawn line.geojson");
}

/** Latitude, then longitude, as web maps copy them. The other order is taken where only it can be meant. */
export function readPosition(text: string): LonLat | undefined {
  const [, first, second] = /^\s*(-?\d+(?:\.\d+)?)\s*[,，;\s]\s*(-?\d+(?:\.\d+)?)\s*$/.exec(text) ?? [];
  const [a, b] = [Number(first), Number(second)];
  const [lon, lat] = Math.abs(a) > 90 ? [a, b] : [b, a];
  return Math.abs(lat) <= 85 && Math.abs(lon) <= 180 ? [lon, lat] : undefined;
}
