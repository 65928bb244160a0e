import type { Point } from "../paint/canvas";
import { headingAt, pointAt, type Road } from "./road";

/** A window on the map: screen = world * scale - origin, in CSS pixels. */
export interface Viewport {
  scale: number;
  origin: Point;
  width: number;
  height: number;
}

export function toScreen({ scale, origin }: Viewport, point: Point): Point {
  return { x: point.x * scale - origin.x, y: point.y * scale - origin.y };
}

export function isInside({ width, height }: Viewport, { x, y }: Point, marginPx = 0): boolean {
  return x >= -marginPx && y >= -marginPx && x <= width + marginPx && y <= height + marginPx;
}

export function shift(point: Point, direction: Point, lengthPx: number): Point {
  return { x: point.x + direction.x * lengthPx, y: point.y + direction.y * lengthPx };
}

/** The direction of travel at a place, and the direction to the driver's right. */
export function bearingsAt(road: Road, scale: number, distanceM: number, reachPx = 24) {
  const ahead = headingAt(road, distanceM, (reachPx * road.metresPerUnit) / scale);
  return { ahead, right: { x: -ahead.y, y: ahead.x } };
}

export function frameAt(road: Road, viewport: Viewport, distanceM: number) {
  return { at: toScreen(viewport, pointAt(road, distanceM)), ...bearingsAt(road, viewport.scale, distanceM) };
}

/** Centres the points in a window, as large as the margins allow. */
export function fitViewport(points: Point[], size: Point, margin: Point): Viewport {
  const span = (axis: "x" | "y") => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, scale: (size[axis] - 2 * margin[axis]) / (high - low) };
  };
  const [x, y] = [span("x"), span("y")];
  const scale = Math.min(x.scale, y.scale);
  const origin = { x: x.middle * scale - size.x / 2, y: y.middle * scale - size.y / 2 };
  return { scale, origin, width: size.x, height: size.y };
}
