import { between, holds, type Run } from "../road/runs";
import type { CellOf } from "../state/typedPiles";
import type { Scenario } from "./scenario";

const MOST_LANES = 8;

function readLanes(text: string): number | undefined {
  return /^\s*\d\s*$/.test(text) && Number(text) <= MOST_LANES ? Number(text) : undefined;
}

/** As much of the road as can be read from a form that may be half typed, in cells. */
export function outlineRoad(scenario: Scenario, cellCount: number, cellOf: CellOf) {
  function place<R extends { from: string; to: string }>(rows: R[]): (R & { run: Run })[] {
    return rows.flatMap((row) => {
      const [from, to] = [cellOf(row.from), cellOf(row.to)];
      return from && to ? [{ ...row, run: between(from, to) }] : [];
    });
  }
  const changes = place(scenario.laneChanges);
  const usual = readLanes(scenario.lanes) || 1;
  return {
    /** Indexed [cell - 1]. */
    lanes: Array.from(
      { length: cellCount },
      (_, i) => readLanes(changes.findLast(({ run }) => holds(run, i + 1))?.lanes ?? "") || usual,
    ),
    ramps: scenario.ramps.flatMap((ramp) => {
      const cell = cellOf(ramp.pile);
      return cell ? { ...ramp, cell } : [];
    }),
    speedLimits: place(scenario.speedLimits),
    closures: place(scenario.closures).map((row) => ({ ...row, lanesClosed: readLanes(row.lanesClosed) ?? 0 })),
  };
}

export type Outline = ReturnType<typeof outlineRoad>;

/** Neighbouring cells with the same number of lanes. */
export function listStretches(lanes: number[], [first, last]: Run = [1, lanes.length]): { run: Run; lanes: number }[] {
  const stretches: { run: Run; lanes: number }[] = [];
  lanes.slice(first - 1, last).forEach((count, i) => {
    const before = stretches.at(-1);
    if (before?.lanes === count) before.run[1] = first + i;
    else stretches.push({ run: [first + i, first + i], lanes: count });
  });
  return stretches;
}
