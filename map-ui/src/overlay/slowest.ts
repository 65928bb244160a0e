import type { Field } from "../api/types";

/** The period in which the road takes longest to drive, by its cells that have a speed. The first wins a tie. */
export function findSlowestPeriod(speeds: Field): number {
  const paces = speeds.map((row) => {
    const known = row.filter((speed) => speed !== null);
    return known.reduce((sum, speed) => sum + 1 / speed, 0) / Math.max(1, known.length);
  });
  return paces.indexOf(Math.max(...paces));
}
