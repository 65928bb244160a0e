import type { PlanCells } from "../api/types";

/** Which periods follow when a sensor is moved in one of them. */
export type Reach = "period" | "stay" | "onward";

/** One sensor put in one cell. */
export interface Move {
  sensor: number;
  period: number;
  cell: number;
  reach: Reach;
}

/** The unbroken run of periods, around `period`, in which the sensor keeps its cell. */
export function stayAround(cells: PlanCells, sensor: number, period: number) {
  const cell = cells[period]?.[sensor];
  let fromPeriod = period;
  let toPeriod = period;
  while (fromPeriod > 0 && cells[fromPeriod - 1]?.[sensor] === cell) fromPeriod--;
  while (toPeriod < cells.length - 1 && cells[toPeriod + 1]?.[sensor] === cell) toPeriod++;
  return { fromPeriod, toPeriod };
}

export function applyMove(cells: PlanCells, { sensor, period, cell, reach }: Move): PlanCells {
  const { fromPeriod, toPeriod } =
    reach === "stay"
      ? stayAround(cells, sensor, period)
      : { fromPeriod: period, toPeriod: reach === "onward" ? Infinity : period };
  return cells.map((row, index) => (index >= fromPeriod && index <= toPeriod ? row.with(sensor, cell) : row));
}

/** Gives the last move another reach. Several nudges of one sensor in one period count as one move. */
export function withLastReach(moves: Move[], reach: Reach): Move[] {
  const last = moves.at(-1);
  const earlier = moves.findLastIndex(({ sensor, period }) => sensor !== last?.sensor || period !== last.period);
  return moves.map((move, index) => (index > earlier ? { ...move, reach } : move));
}
