import uPlot from "uplot";
import { font, INK, MUTED, PAPER, stroke, trace, write } from "../paint/canvas";

export interface Spot {
  x: number;
  y: number;
  text: string;
  id?: string;
}

export interface Line {
  label: string;
  colour: string;
  shape: "line" | "dashes" | "area" | "bars" | "dots";
  spots: Spot[];
}

export interface Drawing {
  lines: Line[];
  xRange: [number, number];
  /** Round numbers, if left out. */
  xTicks?: { x: number; text: string }[];
  xTitle?: string;
  /** Follows each figure of the y axis; seconds, if left out. */
  ySuffix?: string;
  /** A labelled upright line. */
  mark?: { x: number; text: string };
}

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });

/** uPlot wants one rising list of x for all lines. */
export function plotData(lines: Line[]): uPlot.AlignedData {
  const xs = [...new Set(lines.flatMap(({ spots }) => spots.map(({ x }) => x)))].sort((a, b) => a - b);
  const ys = lines.map(({ spots }) => {
    const yAt = new Map(spots.map(({ x, y }) => [x, y]));
    return xs.map((x) => yAt.get(x) ?? null);
  });
  return [xs, ...ys];
}

function toSeries({ colour, shape }: Line, zoom: number): uPlot.Series {
  const points = (size: number, fill: string) => ({ show: true, size: size * zoom, width: 1.25 * zoom, fill });
  const plain = { stroke: colour, width: 1.5 * zoom, spanGaps: true, points: { show: false } };
  switch (shape) {
    case "line":
      return { ...plain, points: points(6, colour) };
    case "dashes":
      return { ...plain, dash: [4, 3].map((px) => px * zoom * devicePixelRatio), points: points(6, PAPER) };
    case "area":
      return { ...plain, fill: `${colour}26` };
    case "bars":
      return { ...plain, width: 0, fill: colour, paths: uPlot.paths.bars?.({ size: [0.62, 28 * zoom] }) };
    case "dots":
      return { ...plain, paths: () => null, points: points(7, PAPER) };
  }
}

function paintMark(plot: uPlot, { x, text }: NonNullable<Drawing["mark"]>, px: number): void {
  const { ctx: pen, bbox } = plot;
  const left = plot.valToPos(x, "x", true);
  const side = left > bbox.left + bbox.width / 2 ? -1 : 1;
  pen.save();
  trace(pen, [
    { x: left, y: bbox.top },
    { x: left, y: bbox.top + bbox.height },
  ]);
  stroke(pen, INK, px, [2 * px, 2 * px]);
  pen.font = font(11 * px, 600);
  write(pen, text, { x: left + 5 * px * side, y: bbox.top + 7 * px }, INK, side > 0 ? "left" : "right");
  pen.restore();
}

/** The y axis starts at 0. */
export function plotOptions(drawing: Drawing, widthPx: number, heightPx: number): uPlot.Options {
  const { lines, xRange, xTicks, xTitle, ySuffix = " s", mark } = drawing;
  // Drawn large and shrunk by its style, to stay sharp on paper.
  const zoom = Math.max(1, 2 / devicePixelRatio);
  const grid = { stroke: "#e9edee", width: zoom };
  const axis = { font: font(Math.round(10.5 * zoom)), stroke: MUTED, grid, ticks: { show: false }, gap: 5 * zoom };
  return {
    width: widthPx * zoom,
    height: heightPx * zoom,
    padding: [8 * zoom, 18 * zoom, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: xRange }, y: { range: (_plot, _least, most) => [0, (most || 1) * 1.08] } },
    axes: [
      {
        ...axis,
        size: 20 * zoom,
        space: 50 * zoom,
        label: xTitle,
        labelFont: axis.font,
        labelSize: 15 * zoom,
        splits: xTicks && (() => xTicks.map(({ x }) => x)),
        values: (_, xs) => xTicks?.map(({ text }) => text) ?? xs.map(compact.format),
      },
      { ...axis, size: 44 * zoom, space: 24 * zoom, values: (_, ys) => ys.map((y) => compact.format(y) + ySuffix) },
    ],
    series: [{}, ...lines.map((line) => toSeries(line, zoom))],
    hooks: { draw: mark ? [(plot) => paintMark(plot, mark, zoom * devicePixelRatio)] : [] },
  };
}
