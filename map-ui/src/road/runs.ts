/** Neighbouring cells, from the first to the last. */
export type Run = [from: number, to: number];

export function toRuns(cells: number[]): Run[] {
  const runs: Run[] = [];
  for (const cell of [...new Set(cells)].sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === cell - 1) last[1] = cell;
    else runs.push([cell, cell]);
  }
  return runs;
}

export function toCells(runs: Run[]): number[] {
  return [...new Set(runs.flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => from + i)))];
}

export function between(one: number, other: number): Run {
  return [Math.min(one, other), Math.max(one, other)];
}

export function holds([from, to]: Run, cell: number): boolean {
  return from <= cell && cell <= to;
}

export function describeRuns(runs: Run[], pileOf: (cell: number) => string): string {
  return runs.map(([from, to]) => (from === to ? pileOf(from) : `${pileOf(from)} to ${pileOf(to)}`)).join("; ");
}
