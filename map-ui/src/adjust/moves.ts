import type { PlanCells } from "../api/types";

/** Which periods follow when a sensor is moved in one of them. */
export type Reach = "period" | "stay" | "onward";

/** One sensor put in one cell, from one period to another inclusive. */
export interface Move {
  sensor: number;
  cell: number;
  fromPeriod: number;
  toPeriod: number;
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

export function planMove(cells: PlanCells, sensor: number, period: number, cell: number, reach: Reach): Move {
  if (reach === "stay") return { sensor, cell, ...stayAround(cells, sensor, period) };
  return { sensor, cell, fromPeriod: period, toPeriod: reach === "onward" ? cells.length - 1 : period };
}

export function applyMove(cells: PlanCells, { sensor, cell, fromPeriod, toPeriod }: Move): PlanCells {
  return cells.map((row, period) => (period >= fromPeriod && period <= toPeriod ? row.with(sensor, cell) : row));
}
