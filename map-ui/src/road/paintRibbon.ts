import { fill, hatching, INK, PAPER, type Pen, type Point, stroke, trace } from "../paint/canvas";
import { NO_DATA, type Shade } from "../paint/scale";
import type { Cell, Road } from "./road";
import { frameAt, isInside, shift, toScreen, type Viewport } from "./viewport";

export const RIBBON_PX = 16;
/** From the centreline to the outside of the casing. */
export const EDGE_PX = RIBBON_PX / 2 + 1;
const PLAIN_ROAD = "#b4c0c6";
const LEAST_STEP_PX = 1.5;
/** Cell borders show once a cell is this long on screen. */
const BORDERED_CELL_PX = 14;

/** Screen points along the cells, without those too close to their neighbour to be seen. */
function screenPath(viewport: Viewport, cells: Cell[]): Point[] {
  const points: Point[] = [];
  const end = cells.at(-1)?.path.at(-1);
  for (const { path } of cells) {
    for (const vertex of path) {
      const point = toScreen(viewport, vertex);
      const last = points.at(-1);
      if (!last || vertex === end || Math.hypot(point.x - last.x, point.y - last.y) >= LEAST_STEP_PX)
        points.push(point);
    }
  }
  return points;
}

/** The dark edge under the colours, a bar at the road's start and an arrowhead at its end. */
export function paintCasing(pen: Pen, road: Road, viewport: Viewport): void {
  pen.lineJoin = "round";
  trace(pen, screenPath(viewport, road.cells));
  stroke(pen, PAPER, RIBBON_PX + 6);
  stroke(pen, "#3c4a52", RIBBON_PX + 2);
  stroke(pen, PLAIN_ROAD, RIBBON_PX);
  const start = frameAt(road, viewport, 0);
  trace(pen, [shift(start.at, start.right, EDGE_PX), shift(start.at, start.right, -EDGE_PX)]);
  stroke(pen, INK, 3);
  const { at, ahead, right } = frameAt(road, viewport, road.lengthM);
  const base = shift(at, ahead, 3);
  trace(pen, [shift(base, right, 11), shift(base, ahead, 14), shift(base, right, -11)]);
  pen.closePath();
  stroke(pen, PAPER, 3);
  fill(pen, INK);
}

/** Each cell in its colour. Neighbours of one colour share a stroke. */
export function paintCells(pen: Pen, road: Road, viewport: Viewport, shadeOf: (cell: number) => Shade): void {
  const cellPx = (road.lengthM / road.cells.length / road.metresPerUnit) * viewport.scale;
  const runs: { shade: Shade; cells: Cell[] }[] = [];
  for (const cell of road.cells) {
    if (!cell.path.some((vertex) => isInside(viewport, toScreen(viewport, vertex), 2 * cellPx + RIBBON_PX))) continue;
    const shade = shadeOf(cell.cell);
    const run = runs.at(-1);
    if (run?.shade === shade && run.cells.at(-1)?.cell === cell.cell - 1) run.cells.push(cell);
    else runs.push({ shade, cells: [cell] });
  }
  const hatched = hatching(pen, NO_DATA.css);
  pen.lineJoin = "round";
  for (const { shade, cells } of runs) {
    // Running on under the next cell leaves no seam between them, and no wedge on a bend.
    const next = road.cells[cells.at(-1)?.cell ?? 0];
    trace(pen, screenPath(viewport, next ? [...cells, next] : cells));
    stroke(pen, shade === NO_DATA ? hatched : shade.css, RIBBON_PX);
  }
  if (cellPx < BORDERED_CELL_PX) return;
  for (const cell of runs.flatMap((run) => run.cells)) {
    const { at, right } = frameAt(road, viewport, cell.fromM);
    trace(pen, [shift(at, right, RIBBON_PX / 2), shift(at, right, -RIBBON_PX / 2)]);
    stroke(pen, "rgb(23 36 43 / 25%)", 1);
  }
}
