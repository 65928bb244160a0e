import { useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { timeTicks } from "../paint/timeTicks";
import "uplot/dist/uPlot.min.css";
import { font, MUTED } from "../paint/canvas";
import { pickPeriod } from "../state/playback";
import { period, periods } from "../state/selection";
import { formatNumber } from "../text/format";
import { useSize } from "../ui/useSize";

export interface Series {
  label: string;
  colour: string;
  dash?: number[];
  width: number;
  values: (number | null)[];
}

interface Props {
  title: string;
  digits: 0 | 1;
  series: Series[];
}

const HEIGHT_PX = 124;

function options(series: Series[], width: number): uPlot.Options {
  const times = periods.peek();
  const ticks = timeTicks(times, (60 * times.length) / width);
  const axis = { font: font(10.5), stroke: MUTED, grid: { stroke: "#e9edee", width: 1 }, ticks: { show: false } };
  return {
    width,
    height: HEIGHT_PX,
    padding: [6, 16, 0, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false, setScale: false } },
    scales: { x: { time: false, range: [0, times.length] } },
    axes: [
      {
        ...axis,
        size: 22,
        splits: () => ticks.map((tick) => tick.period),
        values: () => ticks.map(({ time }) => time),
      },
      { ...axis, size: 46, space: 22 },
    ],
    // A mobile reading with no neighbour in time has no line, so it gets a point.
    series: [
      {},
      ...series.map(({ colour, dash, width, values }) => ({
        stroke: colour,
        dash: dash?.map((length) => length * devicePixelRatio),
        width,
        points: {
          show: false,
          size: 4,
          fill: colour,
          filter: () =>
            values.flatMap((value, i) => (value !== null && values[i - 1] == null && values[i + 1] == null ? i : [])),
        },
      })),
    ],
  };
}

/** The present period's values, which double as the key to the lines. */
function Readout({ series, digits }: Omit<Props, "title">) {
  return (
    <dl class="readout">
      {series.map(({ label, colour, dash, width, values }) => {
        const value = values[period.value];
        return (
          <div key={label}>
            <dt>
              <svg width="16" height="6" aria-hidden="true">
                <path d="M0 3H16" stroke={colour} stroke-width={width + 0.5} stroke-dasharray={dash?.join()} />
              </svg>
              {label}
            </dt>
            <dd>{value == null ? "none" : formatNumber(value, digits)}</dd>
          </div>
        );
      })}
    </dl>
  );
}

/** Values through the day. A click picks the period. */
export function Chart({ title, digits, series }: Props) {
  const { ref, size } = useSize<HTMLDivElement>();
  const cursor = useRef(document.createElement("div"));
  const { width } = size.value;

  useLayoutEffect(() => {
    if (!ref.current || width === 0) return;
    const middles = periods.peek().map((_, index) => index + 0.5);
    // Thick lines first: the fused one often coincides with the fixed or the mobile one.
    const lines = series.toSorted((a, b) => b.width - a.width);
    const plot = new uPlot(options(lines, width), [middles, ...lines.map(({ values }) => values)], ref.current);
    cursor.current.className = "chart-period";
    plot.over.append(cursor.current);
    plot.over.addEventListener("click", () => pickPeriod(plot.cursor.idx ?? period.peek()));
    return () => plot.destroy();
  }, [ref, series, width]);

  useSignalEffect(() => {
    cursor.current.style.left = `${((period.value + 0.5) / periods.value.length) * 100}%`;
  });

  return (
    <figure class="chart" aria-label={title}>
      <figcaption>{title}</figcaption>
      <div class="chart-plot" ref={ref} style={{ height: `${HEIGHT_PX}px` }} />
      <Readout series={series} digits={digits} />
    </figure>
  );
}
