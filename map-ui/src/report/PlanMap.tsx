import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { HEIGHT_PX, paintRoad, paintScale, paintStays } from "../handover/paperMap";
import { fill, freshPen, INK, MOBILE, PAPER, stroke } from "../paint/canvas";
import { middleM, pointAt } from "../road/road";
import { fitViewport, toScreen } from "../road/viewport";
import { finished, fixedSensors, road, unit } from "../state/store";

/** That of the paper, whatever the screen's: the map must take the same room in every print. */
const WIDTH_PX = 688;

/** The whole road, with each sensor's first place numbered and the later places as rings. */
export function PlanMap() {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(() => {
    const [shape, cells] = [road.value, finished.value?.plan.cells];
    if (!shape || !cells || !canvas.current) return;
    // Many sensors' numbers stand in up to three rows beside the road.
    const marginPx = (cells[0]?.length ?? 0) > 10 ? 84 : 56;
    const viewport = fitViewport([shape.min, shape.max], { x: WIDTH_PX, y: HEIGHT_PX }, { x: 84, y: marginPx });
    const pen = freshPen(canvas.current, WIDTH_PX, HEIGHT_PX, 3);
    const place = (cell: number) => toScreen(viewport, pointAt(shape, middleM(shape, cell)));
    paintRoad(pen, shape, viewport);
    for (const { x, y } of [...new Set(cells.flat())].map(place)) {
      pen.beginPath();
      pen.arc(x, y, 2.75, 0, 2 * Math.PI);
      fill(pen, PAPER);
      stroke(pen, MOBILE, 1.25);
    }
    for (const { x, y } of fixedSensors.value.map(({ cell }) => place(cell))) {
      pen.beginPath();
      pen.rect(x - 4, y - 4, 8, 8);
      fill(pen, INK);
    }
    const startsM = (cells[0] ?? []).map((cell) => middleM(shape, cell));
    paintStays(pen, shape, viewport, startsM, { fromM: 0, toM: shape.lengthM, spacingPx: 21, stemPx: 30 });
    paintScale(pen, shape.metresPerUnit / viewport.scale, unit.value);
  });
  return <canvas ref={canvas} class="report-map" role="img" aria-label="Map of the road with the sensors' places" />;
}
