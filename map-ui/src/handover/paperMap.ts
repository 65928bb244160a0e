import type { Unit } from "../api/types";
import { fill, font, INK, MOBILE, type Pen, paintBadge, stroke, trace, write } from "../paint/canvas";
import { closedRuns, pinnedCells } from "../request/marks";
import { type Fan, fanOut } from "../road/fanOut";
import { paintCasing } from "../road/paintRibbon";
import { paintClosed, paintPinned } from "../road/paintRules";
import { paintSigns } from "../road/paintSigns";
import { pointAt, type Road } from "../road/road";
import { shift, toScreen, type Viewport } from "../road/viewport";
import { signs } from "../state/store";
import { kmPerUnit } from "../text/format";

// What the maps of the crew sheet and the report share.

export const HEIGHT_PX = 320;

export function paintRoad(pen: Pen, shape: Road, viewport: Viewport): void {
  paintClosed(pen, shape, viewport, closedRuns.value);
  paintCasing(pen, shape, viewport);
  paintSigns(pen, shape, viewport, signs.value);
  paintPinned(pen, shape, viewport, pinnedCells.value);
}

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
