import type { Field, Period, PlanCells, Sensor, Unit } from "../api/types";
import {
  COMPARED,
  DANGER,
  font,
  hatching,
  INK,
  MOBILE,
  MUTED,
  PAPER,
  type Pen,
  paintBadge,
  stroke,
  trace,
  write,
} from "../paint/canvas";
import { NO_DATA, type Scale } from "../paint/scale";
import { timeTicks } from "../paint/timeTicks";
import { getCell, middleM, type Road, thinPiles } from "../road/road";
import type { Run } from "../road/runs";
import { spread } from "../road/spread";
import { type Layout, meanOver } from "./layout";

export interface Picture {
  road: Road;
  unit: Unit;
  periods: Period[];
  field: Field | undefined;
  scale: Scale;
  fixed: Sensor[];
  closed: Run[];
  cells: PlanCells | undefined;
  comparedCells: PlanCells | undefined;
}

const BADGE_PX = 15;

/** One pixel per period and screen row, stretched sideways: the cost does not grow with the canvas's width. */
function paintField(pen: Pen, layout: Layout, field: Field, scale: Scale): void {
  const rowCount = Math.ceil(layout.height * pen.getTransform().d);
  const image = new ImageData(field.length, rowCount);
  const rowHeight = layout.height / rowCount;
  for (let row = 0; row < rowCount; row++) {
    const last = layout.cellAt(layout.top + (row + 0.05) * rowHeight);
    const first = layout.cellAt(layout.top + (row + 0.95) * rowHeight);
    field.forEach((values, period) => {
      const shade = scale.shade(meanOver(values, first, last));
      if (shade === NO_DATA) return;
      const pixel = (row * field.length + period) * 4;
      image.data.set(shade.rgb, pixel);
      image.data[pixel + 3] = 255;
    });
  }
  const sheet = new OffscreenCanvas(image.width, image.height);
  sheet.getContext("2d")?.putImageData(image, 0, 0);
  pen.fillStyle = hatching(pen, NO_DATA.css);
  pen.fillRect(layout.left, layout.top, layout.width, layout.height);
  pen.imageSmoothingEnabled = false;
  pen.drawImage(sheet, layout.left, layout.top, layout.width, layout.height);
}

function paintAxes(pen: Pen, layout: Layout, { road, periods, unit }: Picture): void {
  const { left, bottom } = layout;
  pen.beginPath();
  pen.rect(left - 0.5, layout.top - 0.5, layout.width + 1, layout.height + 1);
  pen.font = font(11);
  for (const { period, time } of timeTicks(periods, (52 * periods.length) / layout.width)) {
    const x = Math.round(layout.x(period)) - 0.5;
    pen.moveTo(x, bottom);
    pen.lineTo(x, bottom + 4);
    write(pen, time, { x, y: bottom + 13 }, MUTED);
  }
  for (const { pile, distanceM } of thinPiles(road.piles, (21 * road.lengthM) / layout.height)) {
    const y = Math.round(layout.y(distanceM)) - 0.5;
    pen.moveTo(left, y);
    pen.lineTo(left - 4, y);
    write(pen, pile, { x: left - 8, y }, MUTED, "right");
  }
  stroke(pen, "#8d999f", 1);
  pen.font = font(11, 600);
  write(pen, unit === "mi" ? "Milepost" : "Pile", { x: left - 8, y: layout.top - 13 }, INK, "right");
}

function traceRoutes(pen: Pen, layout: Layout, road: Road, cells: PlanCells): void {
  const sensorCount = Math.max(...cells.map((row) => row.length));
  pen.beginPath();
  for (let sensor = 0; sensor < sensorCount; sensor++) {
    cells.forEach((row, period) => {
      const [before, cell, after] = [cells[period - 1]?.[sensor], row[sensor], cells[period + 1]?.[sensor]];
      if (cell === undefined) return;
      const y = layout.y(middleM(road, cell));
      if (before === undefined) pen.moveTo(layout.x(period), y);
      else if (before !== cell) pen.lineTo(layout.x(period), y);
      if (after !== cell) pen.lineTo(layout.x(period + 1), y);
    });
  }
}

/** Numbers at the routes' ends. Where there is no room for all, every second or third route has one. */
function paintNumbers(pen: Pen, layout: Layout, road: Road, lastRow: number[]): void {
  const every = Math.ceil(lastRow.length / Math.max(1, Math.floor(layout.height / BADGE_PX)));
  const ends = lastRow
    .map((cell, sensor) => ({ sensor, y: layout.y(middleM(road, cell)) }))
    .sort((a, b) => b.y - a.y)
    .filter((_, rank) => rank % every === 0);
  const heights = spread(
    ends.map(({ y }) => y),
    BADGE_PX + 1,
    layout.top,
    layout.bottom - 4,
  );
  ends.forEach(({ sensor, y }, i) => {
    const at = { x: layout.right + 20, y: heights[i] ?? y };
    trace(pen, [{ x: layout.right, y }, { x: at.x - 8, y: at.y }, at]);
    stroke(pen, MOBILE, 1);
    paintBadge(pen, String(sensor + 1), at, BADGE_PX / 2);
  });
}

export function paintDiagram(pen: Pen, layout: Layout, picture: Picture): void {
  const { road, field, cells, comparedCells } = picture;
  if (field) paintField(pen, layout, field, picture.scale);
  paintAxes(pen, layout, picture);
  pen.fillStyle = hatching(pen, DANGER);
  for (const [first, last] of picture.closed) {
    const [top, bottom] = [layout.y(getCell(road, last).toM), layout.y(getCell(road, first).fromM)];
    pen.fillRect(layout.left - 7, top, 6, Math.max(2, bottom - top));
  }
  pen.lineJoin = "round";
  for (const { cell } of picture.fixed) {
    const start = { x: layout.left, y: Math.round(layout.y(middleM(road, cell))) + 0.5 };
    trace(pen, [start, { ...start, x: layout.right }]);
    stroke(pen, `${INK}99`, 1, [2, 3]);
    pen.fillStyle = INK;
    pen.fillRect(start.x - 3, start.y - 3.5, 7, 7);
  }
  // Many routes on a low plot would hide the colours under them.
  const weight = layout.height / (cells?.[0]?.length ?? 1) < 12 ? 0.55 : 1;
  if (comparedCells) {
    traceRoutes(pen, layout, road, comparedCells);
    stroke(pen, PAPER, 3.5 * weight);
    stroke(pen, COMPARED, 2 * weight, [5, 3]);
  }
  if (cells) {
    traceRoutes(pen, layout, road, cells);
    stroke(pen, PAPER, 4 * weight);
    stroke(pen, MOBILE, 2 * weight);
    paintNumbers(pen, layout, road, cells.at(-1) ?? []);
  }
}
