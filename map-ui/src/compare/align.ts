import type { Period, PlanCells } from "../api/types";

function contains({ from, to }: Period, time: string): boolean {
  return from < to ? time >= from && time < to : time >= from || time < to;
}

/** Another plan's cells at the start of each of our periods; an empty row outside its hours. */
export function alignByClock(ours: Period[], theirs: Period[], cells: PlanCells): PlanCells {
  return ours.map(({ from }, i) => {
    // The same index comes first: on the night that clocks go back, one time names two periods.
    const match = theirs[i]?.from === from ? i : theirs.findIndex((period) => contains(period, from));
    return cells[match] ?? [];
  });
}
