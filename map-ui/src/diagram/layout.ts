import type { Period } from "../api/types";
import { cellAt, type Road } from "../road/road";

/** Room around the plot, for the slider, the axes and the sensors' numbers. */
export const MARGIN = { top: 22, right: 38, bottom: 24, left: 76 };

/** The plot's place on its canvas. Time runs to the right and traffic upwards. */
export function layOutDiagram(road: Road, periodCount: number, canvasWidth: number, canvasHeight: number) {
  const { left, top } = MARGIN;
  const width = Math.max(1, canvasWidth - left - MARGIN.right);
  const height = Math.max(1, canvasHeight - top - MARGIN.bottom);
  return {
    left,
    top,
    width,
    height,
    right: left + width,
    bottom: top + height,
    /** Where a period begins. */
    x: (period: number) => left + (period / periodCount) * width,
    y: (distanceM: number) => top + (1 - distanceM / road.lengthM) * height,
    periodAt: (x: number) => Math.max(0, Math.min(periodCount - 1, Math.floor(((x - left) / width) * periodCount))),
    cellAt: (y: number) => cellAt(road, (1 - (y - top) / height) * road.lengthM).cell,
  };
}

export type Layout = ReturnType<typeof layOutDiagram>;

function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
}

/** Borders between periods to label, at least `leastPeriods` apart and on round times where there are any. */
export function timeTicks(periods: Period[], leastPeriods: number): { period: number; time: string }[] {
  const times = [...periods.map(({ from }) => from), ...periods.slice(-1).map(({ to }) => to)];
  const borders = times.map((time, period) => ({ period, time }));
  for (const everyMinutes of [5, 10, 15, 30, 60, 120, 180, 240, 360]) {
    const round = borders.filter(({ time }) => minutesOf(time) % everyMinutes === 0);
    const roomy = round.every(({ period }, i) => period - (round[i - 1]?.period ?? -Infinity) >= leastPeriods);
    if (round.length >= 2 && roomy) return round;
  }
  return borders.filter(({ period }) => period % Math.ceil(leastPeriods) === 0);
}

/** The mean of the cells `first` to `last` that have data, for a row of pixels that covers several. */
export function meanOver(row: (number | null)[], first: number, last: number): number | null {
  let sum = 0;
  let known = 0;
  for (let cell = first; cell <= last; cell++) {
    const value = row[cell - 1];
    if (value == null) continue;
    sum += value;
    known++;
  }
  return known > 0 ? sum / known : null;
}
