import type { Place } from "../api/types";
import { fill, font, INK, type Pen, stroke, trace } from "../paint/canvas";
import { type LabelSpace, LINE_PX, widthOf, writeLabel } from "./labels";
import { EDGE_PX } from "./paintRibbon";
import type { Road } from "./road";
import { frameAt, isInside, shift, type Viewport } from "./viewport";

/** Places nearer than this on screen, like the ramps of one interchange, share a label. */
const GROUP_PX = 36;
const LONGEST_NAME = 32;
const MOST_LINES = 3;

/** An exit points away from the road, an entrance at it; any other place is a dot. */
function paintMark(pen: Pen, road: Road, viewport: Viewport, { distanceM, kind }: Place): void {
  const { at, ahead, right } = frameAt(road, viewport, distanceM);
  const [near, far] = [shift(at, right, EDGE_PX + 1), shift(at, right, EDGE_PX + 10)];
  if (kind === "place") {
    pen.beginPath();
    pen.arc((near.x + far.x) / 2, (near.y + far.y) / 2, 3.5, 0, 2 * Math.PI);
  } else {
    const [base, tip] = kind === "exit" ? [near, far] : [far, near];
    trace(pen, [shift(base, ahead, 4), tip, shift(base, ahead, -4)]);
  }
  fill(pen, INK);
}

function listNames(group: Place[]): string[] {
  const names = [...new Set(group.map(({ name }) => name))].map((name) => {
    const letters = [...name];
    return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
  });
  return names.length > MOST_LINES
    ? [...names.slice(0, MOST_LINES - 1), `and ${names.length - MOST_LINES + 1} more`]
    : names;
}

export function paintPlaces(pen: Pen, road: Road, viewport: Viewport, places: Place[], space: LabelSpace): void {
  const groupM = (GROUP_PX * road.metresPerUnit) / viewport.scale;
  const groups: { fromM: number; toM: number; members: Place[] }[] = [];
  for (const place of places.toSorted((a, b) => a.distanceM - b.distanceM)) {
    paintMark(pen, road, viewport, place);
    const last = groups.at(-1);
    if (last && place.distanceM - last.fromM < groupM) {
      last.toM = place.distanceM;
      last.members.push(place);
    } else groups.push({ fromM: place.distanceM, toM: place.distanceM, members: [place] });
  }
  pen.font = font(11.5, 600);
  for (const { fromM, toM, members } of groups) {
    const { at, right } = frameAt(road, viewport, (fromM + toM) / 2);
    if (!isInside(viewport, at)) continue;
    const names = listNames(members);
    const [start, end] = [shift(at, right, EDGE_PX + 13), shift(at, right, EDGE_PX + 36)];
    const width = widthOf(pen, names);
    const box = space.claim(end, right, width, names.length * LINE_PX, Math.abs(right.y) > 0.5 ? width : 0);
    space.reserve({ ...start, width: 14, height: 14 });
    if (!box) continue;
    trace(pen, [start, end]);
    stroke(pen, "#8d999f", 1);
    writeLabel(pen, names, box, INK);
  }
}
