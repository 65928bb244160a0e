import type { Point } from "../paint/canvas";
import { pointAt, type Road } from "./road";
import { spread } from "./spread";
import { bearingsAt } from "./viewport";

/** How far a badge may stand from its place, in badges, before another row is opened. */
const FARTHEST_BADGES = 5;

export interface Fan {
  /** The stretch of road that the badges may stand beside. */
  fromM: number;
  toM: number;
  spacingPx: number;
  stemPx: number;
}

/**
 * Where each numbered badge goes, in pixels from its place on the road: to the driver's left, spread out where places
 * crowd, and in several rows where one would reach too far. Rows follow `goalsM`, so they hold still during a glide.
 */
export function fanOut(road: Road, scale: number, distancesM: number[], fan: Fan, goalsM = distancesM): Point[] {
  const { fromM, toM, spacingPx, stemPx } = fan;
  const spacingM = (spacingPx * road.metresPerUnit) / scale;
  const roomM = (toM - fromM) / Math.max(1, distancesM.length - 1);
  const spreadOver = (rows: number, placesM: number[]) => spread(placesM, Math.min(spacingM / rows, roomM), fromM, toM);
  const suffices = (rows: number) =>
    spacingM / rows <= roomM &&
    spreadOver(rows, goalsM).every((badgeM, i) => Math.abs(badgeM - (goalsM[i] ?? 0)) <= FARTHEST_BADGES * spacingM);
  const rows = [1, 2].find(suffices) ?? 3;
  const inOrder = goalsM.map((_, i) => i).sort((a, b) => (goalsM[a] ?? 0) - (goalsM[b] ?? 0));
  return spreadOver(rows, distancesM).map((badgeM, i) => {
    const [foot, beside] = [pointAt(road, distancesM[i] ?? 0), pointAt(road, badgeM)];
    const { right } = bearingsAt(road, scale, badgeM, 60 * rows);
    const outPx = stemPx + (inOrder.indexOf(i) % rows) * spacingPx;
    return { x: (beside.x - foot.x) * scale - right.x * outPx, y: (beside.y - foot.y) * scale - right.y * outPx };
  });
}
