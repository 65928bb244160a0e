import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { Stay, Unit } from "../api/types";
import { paintCasing } from "../road/paintRibbon";
import { paintSigns } from "../road/paintSigns";
import { middleM, pointAt, type Road } from "../road/road";
import { spread } from "../road/spread";
import { fitViewport, frameAt, shift, type Viewport } from "../road/viewport";
import { road, signs, unit } from "../state/store";
import { fill, font, freshPen, INK, MOBILE, type Pen, paintBadge, stroke, trace, write } from "../ui/canvas";
import { kmPerUnit } from "../ui/format";

const SIZE = { x: 680, y: 300 };
/** Road shown before the first stay and after the last, for bearings. */
const CONTEXT_M = 1500;

function paintScale(pen: Pen, metresPerPx: number, lengthUnit: Unit): void {
  const pxPerUnit = (kmPerUnit(lengthUnit) * 1000) / metresPerPx;
  const length = [50, 20, 10, 5, 2, 1, 0.5, 0.2].find((candidate) => candidate * pxPerUnit < 130) ?? 0.1;
  const start = { x: 14, y: SIZE.y - 12 };
  trace(pen, [start, { ...start, x: start.x + length * pxPerUnit }]);
  stroke(pen, INK, 2);
  pen.font = font(11);
  write(pen, `${length} ${lengthUnit} · north is up`, { ...start, y: start.y - 10 }, INK, "left");
}

function paintStays(pen: Pen, shape: Road, viewport: Viewport, stays: Stay[]): void {
  const metresPerPx = shape.metresPerUnit / viewport.scale;
  const distancesM = stays.map(({ cell }) => middleM(shape, cell));
  const badgesM = spread(distancesM, 21 * metresPerPx);
  stays.forEach(({ stay }, i) => {
    const [distanceM = 0, badgeM = 0] = [distancesM[i], badgesM[i]];
    const besideM = Math.max(0, Math.min(badgeM, shape.lengthM));
    const { at, ahead, right } = frameAt(shape, viewport, besideM);
    const badge = shift(shift(at, right, -36), ahead, (badgeM - besideM) / metresPerPx);
    const foot = frameAt(shape, viewport, distanceM).at;
    trace(pen, [foot, badge]);
    stroke(pen, MOBILE, 1.25);
    pen.beginPath();
    pen.arc(foot.x, foot.y, 3.5, 0, 2 * Math.PI);
    fill(pen, MOBILE);
    paintBadge(pen, String(stay), badge, 9.5);
  });
}

/** One sensor's stays on the road. No tiles: thirty of these at once would break the tile policy. */
export function RouteMap({ sensor, stays }: { sensor: number; stays: Stay[] }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(() => {
    const shape = road.value;
    if (!shape || !canvas.current) return;
    const distancesM = stays.map(({ cell }) => middleM(shape, cell));
    const fromM = Math.min(...distancesM) - CONTEXT_M;
    const spanM = Math.max(...distancesM) + CONTEXT_M - fromM;
    const outline = Array.from({ length: 41 }, (_, i) => pointAt(shape, fromM + (spanM * i) / 40));
    const viewport = fitViewport(outline, SIZE, { x: 70, y: 50 });
    const pen = freshPen(canvas.current, SIZE.x, SIZE.y, 2);
    paintCasing(pen, shape, viewport);
    paintSigns(pen, shape, viewport, signs.value);
    paintStays(pen, shape, viewport, stays);
    paintScale(pen, shape.metresPerUnit / viewport.scale, unit.value);
  });
  return <canvas ref={canvas} role="img" aria-label={`Map of the stays of sensor ${sensor}`} />;
}
