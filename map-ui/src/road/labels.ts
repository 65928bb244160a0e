import { PAPER, type Pen, type Point, write } from "../paint/canvas";
import type { Viewport } from "./viewport";

export const LINE_PX = 15;

/** By its centre. */
interface Box extends Point {
  width: number;
  height: number;
}

/** Hands out room on a map, so that no label covers another or runs off the edge. */
export class LabelSpace {
  private readonly taken: Box[] = [];

  constructor(private readonly viewport: Viewport) {}

  reserve(box: Box): void {
    this.taken.push(box);
  }

  /** Room just beyond `from`, if there is any. The box may slide sideways by `slackPx` to stay in view. */
  claim(from: Point, outward: Point, width: number, height: number, slackPx = 0): Box | null {
    const lean = (part: number) => Math.max(-1, Math.min(1, part * 2)) / 2;
    const wantedX = from.x + lean(outward.x) * width;
    const x = Math.max(width / 2, Math.min(wantedX, this.viewport.width - width / 2));
    const y = from.y + lean(outward.y) * height;
    const covers = (other: Box) =>
      Math.abs(other.x - x) < (other.width + width) / 2 && Math.abs(other.y - y) < (other.height + height) / 2;
    const clipped = Math.abs(x - wantedX) > slackPx || y < height / 2 || y > this.viewport.height - height / 2;
    if (clipped || this.taken.some(covers)) return null;
    const box = { x, y, width, height };
    this.reserve(box);
    return box;
  }
}

export function widthOf(pen: Pen, lines: string[]): number {
  return Math.max(...lines.map((line) => pen.measureText(line).width)) + 8;
}

/** With a pale halo, to stay legible over a base map. */
export function writeLabel(pen: Pen, lines: string[], box: Box, colour: string): void {
  pen.textAlign = "left";
  pen.textBaseline = "middle";
  pen.strokeStyle = `${PAPER}c`;
  pen.lineWidth = 3;
  lines.forEach((line, i) => {
    const at = { x: box.x - box.width / 2 + 4, y: box.y - box.height / 2 + (i + 0.5) * LINE_PX };
    pen.strokeText(line, at.x, at.y);
    write(pen, line, at, colour, "left");
  });
}
