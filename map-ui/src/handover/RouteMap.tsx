import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { Stay } from "../api/types";
import { freshPen } from "../paint/canvas";
import { middleM, pointAt } from "../road/road";
import { fitViewport } from "../road/viewport";
import { road, unit } from "../state/store";
import { HEIGHT_PX, paintRoad, paintScale, paintStays } from "./paperMap";

/** Road shown before the first stay and after the last, for bearings. */
const CONTEXT_M = 1500;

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
    paintRoad(pen, shape, viewport);
    paintStays(pen, shape, viewport, distancesM, { fromM, toM, spacingPx: 21, stemPx: 34 });
    paintScale(pen, shape.metresPerUnit / viewport.scale, unit.value);
  });
  return <canvas ref={canvas} role="img" aria-label={`Map of the stays of sensor ${sensor}`} />;
}
