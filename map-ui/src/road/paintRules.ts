import { DANGER, hatching, INK, PAPER, type Pen, stroke, trace } from "../paint/canvas";
import { RIBBON_PX } from "./paintRibbon";
import { getCell, middleM, pathBetween, pointAt, type Road } from "./road";
import type { Run } from "./runs";
import { toScreen, type Viewport } from "./viewport";

/** So that a bridge still shows on a long road. */
const SHORTEST_PX = 6;
const DIAMOND_PX = 12;

/** Goes under the casing, and shows as barrier tape along both edges: the road keeps its colours. */
export function paintClosed(pen: Pen, road: Road, viewport: Viewport, closed: Run[]): void {
  const shortestM = (SHORTEST_PX * road.metresPerUnit) / viewport.scale;
  pen.lineJoin = "round";
  for (const [first, last] of closed) {
    const [fromM, toM] = [getCell(road, first).fromM, getCell(road, last).toM];
    const extraM = Math.max(0, shortestM - (toM - fromM)) / 2;
    const path = pathBetween(road, fromM - extraM, toM + extraM).map((point) => toScreen(viewport, point));
    trace(pen, path);
    stroke(pen, hatching(pen, DANGER), RIBBON_PX + 16);
  }
}

/** An open diamond, in which a plan's sensor then stands. */
export function paintPinned(pen: Pen, road: Road, viewport: Viewport, cells: number[]): void {
  for (const cell of cells) {
    const { x, y } = toScreen(viewport, pointAt(road, middleM(road, cell)));
    trace(pen, [
      { x, y: y - DIAMOND_PX },
      { x: x + DIAMOND_PX, y },
      { x, y: y + DIAMOND_PX },
      { x: x - DIAMOND_PX, y },
    ]);
    pen.closePath();
    stroke(pen, PAPER, 5);
    stroke(pen, INK, 2);
  }
}
