import type { Period } from "../api/types";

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
