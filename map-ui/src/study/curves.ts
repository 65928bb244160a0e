import type { Study, StudyPoint } from "../api/types";
import { COMPARED, MOBILE, MUTED } from "../paint/canvas";
import { formatNumber, formatSeconds } from "../text/format";
import type { Drawing, Line } from "../ui/plotOptions";
import { KINDS } from "./kinds";

const MOST_TICKS = 10;
const LEAST_GAIN = 0.1;

/** Whether the fewest sensors do nearly as well as any number, which a newcomer would take for a fault. */
export function gainsLittle({ kind, status, points }: Pick<Study, "kind" | "status" | "points">): boolean {
  const [first, ...others] = points.flatMap(({ errorSPerPeriod }) => errorSPerPeriod ?? []);
  if (kind !== "sensors" || status !== "done" || first === undefined || others.length === 0) return false;
  return Math.min(...others) > (1 - LEAST_GAIN) * first;
}

/** A study's results so far. The axis spans all its solves from the start, so the chart fills in without jumping. */
export function drawStudy({ kind, points, knee }: Pick<Study, "kind" | "points" | "knee">): Drawing {
  const { x: xOf, name, axis } = KINDS[kind];

  function line(style: Omit<Line, "spots">, key: "errorSPerPeriod" | "parkedErrorSPerPeriod", permanent = false): Line {
    const spot = (point: StudyPoint) => {
      const [x, y] = [xOf(point), point[key]];
      if (x === null || y === null || point.permanent !== permanent) return [];
      const how = key === "parkedErrorSPerPeriod" ? ", parked" : "";
      return { x, y, id: point.solveId, text: `${name(point)}${how}: ${formatSeconds(y)}` };
    };
    return { ...style, spots: points.flatMap(spot) };
  }

  const lines = [
    line({ label: "Parked", colour: MUTED, shape: "dashes" }, "parkedErrorSPerPeriod"),
    line({ label: "Moving", colour: MOBILE, shape: "line" }, "errorSPerPeriod"),
    line({ label: "Permanent", colour: COMPARED, shape: "line" }, "errorSPerPeriod", true),
    // The flow is that of the moving plan, so the parked layout has no place on that axis.
  ].filter(({ spots, label }) => spots.length > 0 && !(kind === "flow" && label === "Parked"));

  const xs = points.flatMap((point) => xOf(point) ?? []);
  const [least, most] = xs.length > 0 ? [Math.min(...xs), Math.max(...xs)] : [0, 1];
  const margin = (most - least || most || 1) * 0.04;
  const every = Math.ceil(xs.length / MOST_TICKS);
  const ticks = xs.filter((_, i) => i % every === 0).map((x) => ({ x, text: formatNumber(x, x % 1 ? 1 : 0) }));
  return {
    lines,
    xRange: [least - margin, most + margin],
    xTicks: kind === "flow" || kind === "permanent" ? undefined : ticks,
    xTitle: axis,
    mark: knee === null ? undefined : { x: knee, text: `Knee: ${knee}` },
  };
}
