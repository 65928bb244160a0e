import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { Stay, Unit } from "../api/types";
import { type Fan, fanOut } from "../road/fanOut";
import { paintCasing } from "../road/paintRibbon";
import { paintSigns } from "../road/paintSigns";
import { middleM, pointAt, type Road } from "../road/road";
import { fitViewport, shift, toScreen, type Viewport } from "../road/viewport";
import { road, signs, unit } from "../state/store";
import { fill, font, freshPen, INK, MOBILE, type Pen, paintBadge, stroke, trace, write } from "../ui/canvas";
import { kmPerUnit } from "../ui/format";

export const HEIGHT_PX = 320;
/** Road shown before the first stay and after the last, for bearings. */
const CONTEXT_M = 1500;

export function paintScale(pen: Pen, metresPerPx: number, lengthUnit: Unit): void {
  const pxPerUnit = (kmPerUnit(lengthUnit) * 1000) / metresPerPx;
  const length = [50, 20, 10, 5, 2, 1, 0.5, 0.2].find((candidate) => candidate * pxPerUnit < 130) ?? 0.1;
  const start = { x: 14, y: HEIGHT_PX - 12 };
  trace(pen, [start, { ...start, x: start.x + length * pxPerUnit }]);
  stroke(pen, INK, 2);
  pen.font = font(11);
  write(pen, `${length} ${lengthUnit} · north is up`, { ...start, y: start.y - 10 }, INK, "left");
}

export function paintStays(pen: Pen, shape: Road, viewport: Viewport, distancesM: number[], fan: Fan): void {
  const feet = distancesM.map((distanceM) => toScreen(viewport, pointAt(shape, distanceM)));
  const badges = fanOut(shape, viewport.scale, distancesM, fan).map((offset, i) => {
    const foot = feet[i] ?? offset;
    const badge = shift(foot, offset, 1);
    trace(pen, [foot, badge]);
    stroke(pen, MOBILE, 1.25);
    pen.beginPath();
    pen.arc(foot.x, foot.y, 3.5, 0, 2 * Math.PI);
    fill(pen, MOBILE);
    return badge;
  });
  badges.forEach((badge, i) => {
    paintBadge(pen, String(i + 1), badge, 9.5);
  });
}

/** One sensor's stays on the road. No tiles: thirty of these at once would break the tile policy. */
export function RouteMap({ sensor, stays }: { sensor: number; stays: Stay[] }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(() => {
    const shape = road.value;
    if (!shape || !canvas.current) return;
    const distancesM = stays.map(({ cell }) => middleM(shape, cell));
    const fromM = Math.max(0, Math.min(...distancesM) - CONTEXT_M);
    const toM = Math.min(shape.lengthM, Math.max(...distancesM) + CONTEXT_M);
    const outline = Array.from({ length: 41 }, (_, i) => pointAt(shape, fromM + ((toM - fromM) * i) / 40));
    const size = { x: canvas.current.clientWidth, y: HEIGHT_PX };
    const viewport = fitViewport(outline, size, { x: 72, y: 72 });
    const pen = freshPen(canvas.current, size.x, size.y, 2);
    paintCasing(pen, shape, viewport);
    paintSigns(pen, shape, viewport, signs.value);
    paintStays(pen, shape, viewport, distancesM, { fromM, toM, spacingPx: 21, stemPx: 34 });
    paintScale(pen, shape.metresPerUnit / viewport.scale, unit.value);
  });
  return <canvas ref={canvas} role="img" aria-label={`Map of the stays of sensor ${sensor}`} />;
}
