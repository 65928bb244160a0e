import type { CellCollection, MapSettings, PileLabel } from "../api/types";
import type { Point } from "../paint/canvas";
import { toBaseMap } from "./datum";

/** A point of the centreline, in Web Mercator pixels at zoom 0. */
interface Vertex extends Point {
  distanceM: number;
}

export interface Cell {
  cell: number;
  pile: string;
  fromM: number;
  toM: number;
  path: Vertex[];
}

/** A corridor's shape, ready to draw. Everything else is placed on it by distance. */
export interface Road {
  cells: Cell[];
  piles: PileLabel[];
  lengthM: number;
  /** Metres of road per pixel at zoom 0. */
  metresPerUnit: number;
  min: Point;
  max: Point;
}

function project([lon = 0, lat = 0]: number[], datum: MapSettings["datum"]): Point {
  const [east, north] = toBaseMap([lon, lat], datum);
  return {
    x: 128 + (east * 128) / 180,
    y: 128 - (Math.asinh(Math.tan((north * Math.PI) / 180)) * 128) / Math.PI,
  };
}

export function buildRoad(collection: CellCollection, piles: PileLabel[], datum: MapSettings["datum"]): Road {
  const min = { x: Infinity, y: Infinity };
  const max = { x: -Infinity, y: -Infinity };
  let drawnLength = 0;
  const cells = collection.features.map(({ geometry, properties: { cell, pile, fromM, toM } }) => {
    const points = geometry.coordinates.map((position) => project(position, datum));
    let length = 0;
    const reached = points.map((point, i) => {
      const before = points[i - 1] ?? point;
      length += Math.hypot(point.x - before.x, point.y - before.y);
      for (const axis of ["x", "y"] as const) {
        min[axis] = Math.min(min[axis], point[axis]);
        max[axis] = Math.max(max[axis], point[axis]);
      }
      return { point, length };
    });
    drawnLength += length;
    const path = reached.map((at) => ({ ...at.point, distanceM: fromM + ((toM - fromM) * at.length) / (length || 1) }));
    return { cell, pile, fromM, toM, path };
  });
  const lengthM = cells.at(-1)?.toM ?? 0;
  return { cells, piles, lengthM, metresPerUnit: lengthM / drawnLength, min, max };
}

/** The cell of that number, or the nearer end of the road. */
export function getCell(road: Road, number: number): Cell {
  const cell = road.cells[Math.max(1, Math.min(number, road.cells.length)) - 1];
  if (!cell) throw new Error("A road has at least one cell");
  return cell;
}

export function cellAt(road: Road, distanceM: number): Cell {
  let low = 1;
  let high = road.cells.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (getCell(road, middle).toM > distanceM) high = middle;
    else low = middle + 1;
  }
  return getCell(road, low);
}

/** Where a sensor in that cell stands. */
export function middleM(road: Road, number: number): number {
  const { fromM, toM } = getCell(road, number);
  return (fromM + toM) / 2;
}

export function pointAt(road: Road, distanceM: number): Point {
  const { path } = cellAt(road, distanceM);
  const next = path.findIndex((vertex) => vertex.distanceM >= distanceM);
  const to = path.at(next) ?? road.min;
  const [from, end] = [path[next - 1], path[next]];
  if (!from || !end) return to;
  const share = (distanceM - from.distanceM) / (end.distanceM - from.distanceM);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function pathBetween(road: Road, fromM: number, toM: number): Point[] {
  const inner = road.cells.flatMap(({ path }) => path.filter(({ distanceM }) => distanceM > fromM && distanceM < toM));
  return [pointAt(road, fromM), ...inner, pointAt(road, toM)];
}

/** The direction of travel as a unit vector, taken over `reachM` to either side so that small bends do not jolt it. */
export function headingAt(road: Road, distanceM: number, reachM: number): Point {
  const from = pointAt(road, distanceM - reachM);
  const to = pointAt(road, distanceM + reachM);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return length > 0 ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : { x: 1, y: 0 };
}

function gapToSegment(point: Point, from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(point.x - from.x - share * dx, point.y - from.y - share * dy);
}

export function nearestCell(road: Road, point: Point): { cell: number; gap: number } {
  let nearest = { cell: 1, gap: Infinity };
  for (const { cell, path } of road.cells) {
    path.forEach((vertex, i) => {
      const gap = gapToSegment(point, path[i - 1] ?? vertex, vertex);
      if (gap < nearest.gap) nearest = { cell, gap };
    });
  }
  return nearest;
}

/** The round piles to label so that they stand at least `leastM` apart: a whole series, or every second pile of one. */
export function thinPiles(piles: PileLabel[], leastM: number): PileLabel[] {
  const candidates = piles.filter(({ everyM }) => everyM * 2 >= leastM);
  const finestM = Math.min(...candidates.map(({ everyM }) => everyM));
  const [roundest] = candidates.toSorted((a, b) => b.everyM - a.everyM);
  const isEven = ({ distanceM }: PileLabel) => Math.round((distanceM - (roundest?.distanceM ?? 0)) / finestM) % 2 === 0;
  // A station equation can bring two round piles close.
  let lastM = -Infinity;
  return (finestM >= leastM ? candidates : candidates.filter(isEven)).filter(({ distanceM }) => {
    if (distanceM - lastM < leastM * 0.99) return false;
    lastM = distanceM;
    return true;
  });
}
