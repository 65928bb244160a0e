import type { Corridor, Place } from "../api/types";
import { fill, font, INK, MUTED, type Pen, stroke, trace } from "../paint/canvas";
import { LabelSpace, LINE_PX, widthOf, writeLabel } from "./labels";
import { paintPlaces } from "./paintPlaces";
import { EDGE_PX } from "./paintRibbon";
import { headingAt, type Road, thinPiles } from "./road";
import { frameAt, isInside, shift, type Viewport } from "./viewport";

// Piles, ramps and places go on the driver's right; the left is kept for the mobile sensors.

const TICK_SPACING_PX = 12;
const ARROW_SPACING_PX = 170;

interface Signs {
  places: Place[];
  ends: Pick<Corridor, "start" | "end"> | undefined;
}

function paintArrows(pen: Pen, road: Road, viewport: Viewport): void {
  const count = Math.ceil((road.lengthM * viewport.scale) / road.metresPerUnit / ARROW_SPACING_PX);
  for (let i = 0; i < count; i++) {
    const { at, ahead, right } = frameAt(road, viewport, ((i + 0.5) * road.lengthM) / count);
    if (!isInside(viewport, at)) continue;
    const neck = shift(shift(at, right, -EDGE_PX - 8), ahead, 6);
    trace(pen, [shift(neck, ahead, -17), neck]);
    stroke(pen, "#7a878e", 1.25);
    trace(pen, [shift(neck, right, 3), shift(neck, ahead, 6), shift(neck, right, -3)]);
    fill(pen, "#7a878e");
  }
}

/** The road's ends, pile labels that thin out with the zoom, the direction of travel, ramps and named places. */
export function paintSigns(pen: Pen, road: Road, viewport: Viewport, { places, ends }: Signs): void {
  const metresPerPx = road.metresPerUnit / viewport.scale;
  const space = new LabelSpace(viewport);

  function paintPile(distanceM: number, tickPx: number, label?: { text: string; colour: string; slackPx?: number }) {
    const { at, right } = frameAt(road, viewport, distanceM);
    if (!isInside(viewport, at, EDGE_PX)) return;
    const tip = shift(at, right, EDGE_PX + tickPx);
    trace(pen, [shift(at, right, EDGE_PX), tip]);
    stroke(pen, MUTED, 1);
    const box = label && space.claim(shift(tip, right, 1), right, widthOf(pen, [label.text]), LINE_PX, label.slackPx);
    if (box) writeLabel(pen, [label.text], box, label.colour);
  }

  pen.lineJoin = "round";
  paintArrows(pen, road, viewport);
  pen.font = font(11, 600);
  if (ends) {
    paintPile(0, 7, { text: ends.start, colour: INK, slackPx: 30 });
    paintPile(road.lengthM, 7, { text: ends.end, colour: INK, slackPx: 30 });
  }
  paintPlaces(pen, road, viewport, places, space);
  pen.font = font(11);
  for (const { distanceM, everyM } of road.piles) {
    if (everyM >= TICK_SPACING_PX * metresPerPx) paintPile(distanceM, 3);
  }
  // Labels are wide and low, so a road that runs up the screen has room for more of them.
  const steep = Math.abs(headingAt(road, road.lengthM / 2, road.lengthM).y) > 0.4;
  for (const { pile, distanceM } of thinPiles(road.piles, (steep ? 48 : 72) * metresPerPx)) {
    paintPile(distanceM, 7, { text: pile, colour: MUTED });
  }
}
