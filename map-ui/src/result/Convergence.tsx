import type { ConvergencePoint } from "../api/types";
import { formatSeconds } from "../text/format";

import "./result.css";

const WIDTH = 300;
const HEIGHT = 64;
const EDGE = 4;

interface Props {
  points: ConvergencePoint[];
  elapsedS: number;
  totalS: number;
}

/** The best plan's error on the fitted days, as the search goes on. */
export function Convergence({ points, elapsedS, totalS }: Props) {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return null;
  const errors = points.map(({ errorSPerPeriod }) => errorSPerPeriod);
  const [low, high] = [Math.min(...errors), Math.max(...errors)];
  const endS = Math.max(elapsedS, last.elapsedS);
  const x = (timeS: number) => EDGE + ((WIDTH - 2 * EDGE) * timeS) / Math.max(totalS, endS, 0.001);
  const y = (errorS: number) =>
    HEIGHT - 10 - (high > low ? ((HEIGHT - 10 - EDGE) * (errorS - low)) / (high - low) : 20);
  const steps = points.map((point) => `H${x(point.elapsedS)}V${y(point.errorSPerPeriod)}`).join("");
  const line = `M${x(first.elapsedS)},${y(first.errorSPerPeriod)}${steps}H${x(endS)}`;
  const [from, to] = [first, last].map(({ errorSPerPeriod }) => formatSeconds(errorSPerPeriod));
  const story = from === to ? `steady at ${to}` : `from ${from} to ${to}`;
  return (
    <figure class="convergence">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Convergence: ${story}`}>
        <path class="convergence-area" d={`${line}V${HEIGHT}H${x(first.elapsedS)}Z`} />
        <path class="convergence-line" d={line} />
        <circle cx={x(endS)} cy={y(last.errorSPerPeriod)} r={3} />
      </svg>
      <figcaption class="hint">Error per period on the fitted data, {story}.</figcaption>
    </figure>
  );
}
