import type { Solve, SolveSettings } from "../api/types";
import { describeRuns, toRuns } from "../road/runs";
import { kmPerUnit, toPercent } from "../text/format";
import { type Choices, DEFAULTS, type Direction, type Movement, type Units } from "./choices";

export const MOVEMENTS: Record<Movement, string> = {
  checked: "Only as much as pays",
  parked: "Never: they stay parked",
  costed: "When a move saves my figure",
  free: "Freely",
};
export const DIRECTIONS: Record<Direction, string> = {
  forward: "Only with the traffic",
  either: "In either direction",
};
export const FUSIONS: Record<SolveSettings["fusion"], string> = {
  cut: "Cut sections at every sensor",
  mean: "Average them, as in the paper",
  weighted: "Weigh them by their precision",
};
export const NOISES: Record<SolveSettings["noise"], string> = {
  expected: "Allow for it on average",
  drawn: "Draw it once, as in the paper",
};
export const INTERPOLATIONS: Record<SolveSettings["interpolation"], string> = {
  adaptive: "Follow the waves of traffic",
  linear: "Blend the nearest two stations",
};
export const SOLVERS: Record<SolveSettings["solver"], string> = {
  routes: "Waypost's route search",
  paper: "The paper's Algorithm 1",
};

export function movementOf({ minStep, maxStep, moveCostS }: SolveSettings): Movement {
  if (minStep === 0 && maxStep === 0) return "parked";
  return moveCostS === null ? "checked" : moveCostS === 0 ? "free" : "costed";
}

export function directionOf({ minStep }: SolveSettings): Direction {
  return minStep === 0 ? "forward" : "either";
}

/** The form that would ask for this solve again. */
export function toChoices(
  { datasetId, settings, fixedSensors }: Pick<Solve, "datasetId" | "settings" | "fixedSensors">,
  units: Units,
  pileOf: (cell: number) => string,
): Choices {
  const { fitDays, testDays, maxStep } = settings;
  const percent = (share: number) => String(toPercent(share));
  const unlessZero = (value: number | null) => (value ? String(value) : "");
  // Rounded up, so that it reads back as the same number of cells.
  const longest = maxStep && Math.ceil((maxStep * units.cellLengthM) / kmPerUnit(units.unit) - 1e-9) / 1000;
  const uses = [...fitDays.map((day) => [day, "fit"] as const), ...testDays.map((day) => [day, "test"] as const)];
  return {
    datasetId,
    mobileSensors: String(settings.mobileSensors),
    name: "",
    // With none to use, the planner never turned them down.
    useFixedSensors: settings.useFixedSensors || fixedSensors.length === 0,
    from: settings.from,
    to: settings.to,
    periodMinutes: String(settings.periodMinutes),
    movement: movementOf(settings),
    moveCostS: unlessZero(settings.moveCostS),
    direction: directionOf(settings),
    maxStep: unlessZero(longest),
    minSpacingM: unlessZero(Number((settings.minSpacingM / kmPerUnit(units.unit) / 1000).toFixed(4))),
    minStayMinutes: unlessZero(settings.minStayMinutes),
    moveMinutes: unlessZero(settings.moveMinutes),
    closedCells: describeRuns(toRuns(settings.closedCells), pileOf),
    pinnedCells: settings.pinnedCells.map(pileOf).join("; "),
    days: uses.length > 0 ? Object.fromEntries(uses) : null,
    interpolation: settings.interpolation,
    mobileError: percent(settings.mobileError),
    fixedError: percent(settings.fixedError),
    failureChance: unlessZero(toPercent(settings.failureChance)),
    fusion: fixedSensors.length > 0 ? settings.fusion : DEFAULTS.fusion,
    flowWeight: String(settings.flowWeight),
    noise: settings.noise,
    solver: settings.solver,
    seconds: String(settings.seconds),
    seed: String(settings.seed),
  };
}
