import { layOutDiagram, MARGIN } from "../diagram/layout";
import { type Picture, paintDiagram } from "../diagram/paintDiagram";
import { font, freshPen, hatching, INK, MUTED, PAPER, type Pen, write } from "../paint/canvas";
import { NO_DATA, type Scale } from "../paint/scale";

const WIDTH = 1200;
const HEIGHT = 700;
const HEAD = 50;
const FOOT = 56;
const RAMP_PX = 260;

function paintLegend(pen: Pen, { title, ticks, ramp }: Scale, top: number): void {
  const left = MARGIN.left + 160;
  pen.font = font(12);
  write(pen, title, { x: MARGIN.left, y: top + 6 }, INK, "left");
  ramp.forEach(({ css }, i) => {
    pen.fillStyle = css;
    pen.fillRect(left + (i * RAMP_PX) / ramp.length, top, RAMP_PX / ramp.length + 1, 12);
  });
  ticks.forEach((tick, i) => {
    write(pen, tick, { x: left + (i * RAMP_PX) / (ticks.length - 1), y: top + 24 }, MUTED);
  });
  pen.fillStyle = hatching(pen, NO_DATA.css);
  pen.fillRect(left + RAMP_PX + 36, top, 40, 12);
  write(pen, "No data", { x: left + RAMP_PX + 56, y: top + 24 }, MUTED);
}

/** The diagram at a size fit for a report, with its title and legend. */
export function drawDiagramImage(picture: Picture, title: string, subtitle: string): Promise<Blob | null> {
  const canvas = document.createElement("canvas");
  const pen = freshPen(canvas, WIDTH, HEIGHT, 2);
  pen.fillStyle = PAPER;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.font = font(18, 650);
  write(pen, title, { x: MARGIN.left, y: 28 }, INK, "left");
  pen.font = font(13);
  write(pen, subtitle, { x: MARGIN.left, y: 50 }, MUTED, "left");
  paintLegend(pen, picture.scale, HEIGHT - FOOT + 10);
  const key = [
    "Solid lines: mobile sensors.",
    picture.fixed.length > 0 && "Dotted: fixed sensors.",
    picture.comparedCells && "Dashed: the compared plan.",
    "Traffic runs upwards.",
  ];
  write(pen, key.filter(Boolean).join(" "), { x: WIDTH - MARGIN.right, y: HEIGHT - FOOT + 16 }, MUTED, "right");
  pen.translate(0, HEAD);
  paintDiagram(pen, layOutDiagram(picture.road, picture.periods.length, WIDTH, HEIGHT - HEAD - FOOT), picture);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
