import type { SolveSettings } from "../api/types";
import { describeRuns, toRuns } from "../road/runs";
import { formatLength, formatSeconds, toPercent } from "../text/format";
import type { Units } from "./choices";
import { DIRECTIONS, directionOf, MOVEMENTS, movementOf } from "./settings";

export function describeMovement(settings: SolveSettings): string {
  const { moveCostS } = settings;
  const movement = movementOf(settings);
  if (movement === "parked") return MOVEMENTS.parked;
  const amount = movement === "costed" ? `When a move saves ${formatSeconds(moveCostS ?? 0)}` : MOVEMENTS[movement];
  return `${amount}. ${DIRECTIONS[directionOf(settings)]}`;
}

/** The rules of the road that a plan was given, each with its name. */
export function listRules(settings: SolveSettings, units: Units, pileOf: (cell: number) => string): [string, string][] {
  const { closedCells, pinnedCells, minSpacingM, maxStep, minStayMinutes, moveMinutes, failureChance } = settings;
  const rules: ([string, string] | false)[] = [
    minSpacingM > 0 && ["Spacing", `at least ${formatLength(minSpacingM, units.unit)}`],
    !!maxStep && ["Longest move", formatLength(maxStep * units.cellLengthM, units.unit)],
    minStayMinutes > 0 && ["Least stay", `${minStayMinutes} min`],
    moveMinutes > 0 && ["Time lost", `${moveMinutes} min per move`],
    failureChance > 0 && ["Failures", `${toPercent(failureChance)}% chance for each sensor`],
    pinnedCells.length > 0 && ["Pinned", pinnedCells.map(pileOf).join("; ")],
    closedCells.length > 0 && ["Closed", describeRuns(toRuns(closedCells), pileOf)],
  ];
  return rules.filter((rule) => rule !== false);
}
