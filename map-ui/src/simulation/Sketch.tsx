import { getCell, middleM, type Road, thinPiles } from "../road/road";
import type { Run } from "../road/runs";
import { unit } from "../state/store";
import { count, formatList, speedUnit } from "../text/format";
import { useSize } from "../ui/useSize";
import { listStretches, type Outline } from "./outline";

const LANE_PX = 16;
const SIDE_PX = 30;
/** Above the road: a line for speed limits, and one for closures. */
const TOP_PX = 40;
const RAMP_PX = 22;
const RAMP_REACH_M = 130;
const PILE_SPACING_PX = 76;

function describe({ lanes, ramps, speedLimits, closures }: Outline): string {
  const widths = listStretches(lanes).map((stretch) => stretch.lanes);
  const parts = [
    `${widths.join(", then ")} ${widths.join() === "1" ? "lane" : "lanes"}`,
    ...ramps.map(({ kind, pile }) => `an ${kind} at ${pile}`),
    ...(speedLimits.length > 0 ? [count(speedLimits.length, "speed limit")] : []),
    ...(closures.length > 0 ? [count(closures.length, "closure")] : []),
  ];
  return `Sketch of the road: ${formatList(parts)}`;
}

/** The road from above, straightened. Traffic runs to the right, so its left lanes are at the top. */
export function Sketch({ road, outline }: { road: Road; outline: Outline }) {
  const { ref, size } = useSize<HTMLDivElement>();
  const widthPx = Math.max(1, size.value.width - 2 * SIDE_PX);
  const kerbY = TOP_PX + LANE_PX * Math.max(...outline.lanes);
  const axisY = kerbY + RAMP_PX + 12;
  // Short on a narrow sketch, where an exit would cross the entrance after it.
  const reachPx = Math.min(22, (widthPx * RAMP_REACH_M) / road.lengthM + 2);
  const x = (distanceM: number) => SIDE_PX + (widthPx * distanceM) / road.lengthM;
  const span = ([from, to]: Run) => {
    const left = x(getCell(road, from).fromM);
    return { x: left, width: x(getCell(road, to).toM) - left };
  };
  const above = (run: Run, y: number, text: string) => {
    const { x: left, width } = span(run);
    const middle = Math.max(50, Math.min(left + width / 2, widthPx + 2 * SIDE_PX - 50));
    return (
      <text x={middle} y={y}>
        {text}
      </text>
    );
  };

  return (
    <div ref={ref}>
      <svg class="sketch" height={axisY + 20} role="img" aria-label={describe(outline)}>
        {outline.ramps.map(({ kind, cell }, i) => {
          const side = kind === "exit" ? 1 : -1;
          const foot = x(middleM(road, cell));
          return (
            <path
              key={i}
              class={`sketch-ramp sketch-${kind}`}
              d={`M${foot},${kerbY - 3}q${0.7 * side * reachPx},2 ${side * reachPx},${RAMP_PX}`}
            />
          );
        })}
        {listStretches(outline.lanes).map(({ run, lanes }) => (
          <g key={run[0]}>
            <rect class="sketch-road" {...span(run)} y={kerbY - lanes * LANE_PX} height={lanes * LANE_PX} />
            {Array.from({ length: lanes - 1 }, (_, i) => (
              <path key={i} class="sketch-line" d={`M${span(run).x},${kerbY - (i + 1) * LANE_PX}h${span(run).width}`} />
            ))}
          </g>
        ))}
        {outline.speedLimits.map(({ run, speedKmh }, i) => (
          <g key={i} class="sketch-limit">
            <rect {...span(run)} y={16} height={3} />
            {above(run, 11, `${speedKmh} ${speedUnit(unit.value)}`)}
          </g>
        ))}
        {outline.closures.map(({ run, lanesClosed, fromTime, toTime }, i) => (
          <g key={i} class="sketch-closure">
            {listStretches(outline.lanes, run).map(({ run: part, lanes }) => (
              <rect
                key={part[0]}
                {...span(part)}
                y={kerbY - lanes * LANE_PX}
                height={Math.max(3, Math.min(lanes, lanesClosed) * LANE_PX)}
              />
            ))}
            {above(run, TOP_PX - 6, `${fromTime}–${toTime}`)}
          </g>
        ))}
        <path class="sketch-arrow" d={`M${x(road.lengthM) + 5},${kerbY - LANE_PX}l12,8l-12,8z`} />
        <path class="sketch-axis" d={`M${SIDE_PX},${axisY}h${widthPx}`} />
        {thinPiles(road.piles, (PILE_SPACING_PX * road.lengthM) / widthPx).map(({ pile, distanceM }) => (
          <g key={distanceM}>
            <path class="sketch-axis" d={`M${x(distanceM)},${axisY}v4`} />
            <text x={x(distanceM)} y={axisY + 16}>
              {pile}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}
