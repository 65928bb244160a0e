import type { Solve, SolveSettings } from "../api/types";
import { formatLength, kmPerUnit, toPercent } from "../text/format";
import type { Choices, Movement, Units } from "./choices";

type Steps = Pick<SolveSettings, "minStep" | "maxStep">;

export const MOVEMENTS: Record<Movement, string> = {
  forward: "Only with the traffic",
  either: "In either direction",
  parked: "Never: they stay parked",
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

function movementOf({ minStep, maxStep }: Steps): Movement {
  if (minStep !== 0) return "either";
  return maxStep === 0 ? "parked" : "forward";
}

export function describeMovement(steps: Steps, { unit, cellLengthM }: Units): string {
  const limit = steps.maxStep ? `, at most ${formatLength(steps.maxStep * cellLengthM, unit)} per move` : "";
  return MOVEMENTS[movementOf(steps)] + limit;
}

export function describeClosed(cells: number[], pileOf: (cell: number) => string): string {
  const closed = new Set(cells);
  const sorted = [...closed].sort((a, b) => a - b);
  const ends = sorted.filter((cell) => !closed.has(cell + 1));
  return sorted
    .filter((cell) => !closed.has(cell - 1))
    .map((start, i) => (start === ends[i] ? pileOf(start) : `${pileOf(start)} to ${pileOf(ends[i] ?? start)}`))
    .join("; ");
}

/** The form that would ask for this solve again. */
export function toChoices(
  { datasetId, settings, fixedSensors }: Pick<Solve, "datasetId" | "settings" | "fixedSensors">,
  units: Units,
  pileOf: (cell: number) => string,
): Choices {
  const { fitDays, testDays, maxStep } = settings;
  const percent = (share: number) => String(toPercent(share));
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
    maxStep: longest ? String(longest) : "",
    closedCells: describeClosed(settings.closedCells, pileOf),
    days: uses.length > 0 ? Object.fromEntries(uses) : null,
    interpolation: settings.interpolation,
    mobileError: percent(settings.mobileError),
    fixedError: percent(settings.fixedError),
    flowWeight: String(settings.flowWeight),
    noise: settings.noise,
    solver: settings.solver,
    seconds: String(settings.seconds),
    seed: String(settings.seed),
  };
}
