import { type Point, pointAt, type Road } from "./road";
import { spread } from "./spread";
import { bearingsAt } from "./viewport";

const MOST_ROWS = 3;

export interface Fan {
  /** The stretch of road that the badges may stand beside. */
  fromM: number;
  toM: number;
  spacingPx: number;
  stemPx: number;
}

/**
 * Where each numbered badge goes, in pixels from its place on the road: to the driver's left, spread out where places
 * crowd, and in several rows where the stretch is too short for one.
 */
export function fanOut(
  road: Road,
  scale: number,
  distancesM: number[],
  { fromM, toM, spacingPx, stemPx }: Fan,
): Point[] {
  const spacingM = (spacingPx * road.metresPerUnit) / scale;
  const roomM = (toM - fromM) / Math.max(1, distancesM.length - 1);
  const rows = Math.min(MOST_ROWS, Math.ceil(spacingM / roomM));
  const badgesM = spread(distancesM, Math.min(spacingM / rows, roomM), fromM, toM);
  const inOrder = badgesM.toSorted((a, b) => a - b);
  return distancesM.map((distanceM, i) => {
    const badgeM = badgesM[i] ?? distanceM;
    const [foot, beside] = [pointAt(road, distanceM), pointAt(road, badgeM)];
    const { right } = bearingsAt(road, scale, badgeM, 60);
    const outPx = stemPx + (inOrder.indexOf(badgeM) % rows) * spacingPx;
    return { x: (beside.x - foot.x) * scale - right.x * outPx, y: (beside.y - foot.y) * scale - right.y * outPx };
  });
}
