import { Refusal } from "../api/refusal";
import type { Corridor, SolveRequest, SolveSettings } from "../api/types";
import { formatLength, kmPerUnit } from "../text/format";
import { readNumber, readTime } from "../text/typed";

export type Movement = "checked" | "parked" | "costed" | "free";
export type Direction = "forward" | "either";
export type MarkField = "closedCells" | "pinnedCells";
export type DayUse = "fit" | "test" | "skip";

/** The form as a planner types it. What is left empty takes the server's default. */
export interface Choices {
  datasetId: string;
  mobileSensors: string;
  name: string;
  useFixedSensors: boolean;
  from: string;
  to: string;
  periodMinutes: string;
  movement: Movement;
  moveCostS: string;
  direction: Direction;
  /** In the corridor's unit, km or miles. */
  maxStep: string;
  minSpacingM: string;
  minStayMinutes: string;
  moveMinutes: string;
  /** Piles and stretches of piles. */
  closedCells: string;
  /** Piles. */
  pinnedCells: string;
  /** Null lets the server hold back the last days. */
  days: Record<string, DayUse> | null;
  interpolation: SolveSettings["interpolation"] | "";
  /** In percent. */
  mobileError: string;
  fixedError: string;
  failureChance: string;
  fusion: SolveSettings["fusion"];
  flowWeight: string;
  noise: SolveSettings["noise"];
  solver: SolveSettings["solver"];
  seconds: string;
  seed: string;
}

export const DEFAULTS: Choices = {
  datasetId: "",
  mobileSensors: "",
  name: "",
  useFixedSensors: true,
  from: "",
  to: "",
  periodMinutes: "",
  movement: "checked",
  moveCostS: "",
  direction: "forward",
  maxStep: "",
  minSpacingM: "",
  minStayMinutes: "",
  moveMinutes: "",
  closedCells: "",
  pinnedCells: "",
  days: null,
  interpolation: "",
  mobileError: "",
  fixedError: "",
  failureChance: "",
  // The measured winner. The API's default is the paper's.
  fusion: "cut",
  flowWeight: "",
  noise: "expected",
  solver: "routes",
  seconds: "",
  seed: "",
};

export type Units = Pick<Corridor, "unit" | "cellLengthM">;

export function asInThePaper(days: string[]) {
  return {
    noise: "drawn",
    flowWeight: "1",
    days: days.length > 1 ? Object.fromEntries(days.map((day, i) => [day, i === 0 ? "fit" : "test"] as const)) : null,
    movement: "free",
    direction: "forward",
    maxStep: "",
    minStayMinutes: "",
    moveMinutes: "",
    failureChance: "",
    fusion: "mean",
    solver: "paper",
  } satisfies Partial<Choices>;
}

/** The names of the choices that differ from those of `reference`. */
export function listChanges(choices: Choices, reference: Partial<Choices>): string[] {
  return Object.entries(reference)
    .filter(([name, value]) => JSON.stringify(choices[name as keyof Choices]) !== JSON.stringify(value))
    .map(([name]) => name);
}

function readSteps({ direction, maxStep }: Choices, { unit, cellLengthM }: Units) {
  const longest = readNumber(maxStep, "maxStep");
  // The allowance keeps 0.3 km at three cells of 100 m, whatever floating point makes of it.
  const cells = longest === undefined ? null : Math.floor((longest * kmPerUnit(unit) * 1000) / cellLengthM + 1e-6);
  if (cells === 0) {
    const cell = formatLength(cellLengthM, unit);
    throw new Refusal(
      `That is less than one cell (${cell}). Allow a longer move, or keep the sensors parked.`,
      "maxStep",
    );
  }
  return { minStep: direction === "forward" ? 0 : cells && -cells, maxStep: cells };
}

function readMoveCostS({ movement, moveCostS }: Choices): number | undefined {
  if (movement !== "costed") return movement === "free" ? 0 : undefined;
  const costS = readNumber(moveCostS, "moveCostS");
  if (costS === undefined) throw new Refusal("Type the seconds of error that a move must save.", "moveCostS");
  return costS;
}

function readMoves(choices: Choices, units: Units) {
  if (choices.movement === "parked") return { minStep: 0, maxStep: 0 };
  return {
    moveCostS: readMoveCostS(choices),
    ...readSteps(choices, units),
    minStayMinutes: readNumber(choices.minStayMinutes, "minStayMinutes", true),
    moveMinutes: readNumber(choices.moveMinutes, "moveMinutes"),
  };
}

function readDays(days: Choices["days"]) {
  if (!days) return {};
  const usedFor = (use: DayUse) =>
    Object.keys(days)
      .filter((day) => days[day] === use)
      .sort();
  if (usedFor("fit").length === 0) throw new Refusal("Choose at least one day to fit the plan to.", "fitDays");
  return { fitDays: usedFor("fit"), testDays: usedFor("test") };
}

export function splitList(text: string): string[] {
  return text
    .split(/[;,，；]/)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

export function splitStretch(item: string): string[] {
  return item.split(/\s+to\s+|[-–]/i).map((pile) => pile.trim());
}

/** "K230+000 to K231+200" or "K240+100" as a pair of piles, which only the server can read. */
export function readStretch(item: string, field: MarkField): [string, string] {
  const [from = "", to = from, ...more] = splitStretch(item);
  if (field === "pinnedCells" && to !== from) {
    throw new Refusal(`“${item}” is a stretch. Type one pile for each pinned sensor, with “;” between them.`, field);
  }
  if (from && to && more.length === 0) return [from, to];
  throw new Refusal(`“${item}” is not a stretch. Type two piles with “to” between them.`, field);
}

/** Everything but the closed and pinned cells. Throws a Refusal that names the field. */
export function toRequest(choices: Choices, units: Units): SolveRequest {
  const mobileSensors = readNumber(choices.mobileSensors, "mobileSensors", true);
  if (mobileSensors === undefined) throw new Refusal("Type how many mobile sensors you have.", "mobileSensors");
  const share = (field: "mobileError" | "fixedError" | "failureChance") => {
    const percent = readNumber(choices[field], field);
    return percent === undefined ? undefined : percent / 100;
  };
  const spacing = readNumber(choices.minSpacingM, "minSpacingM");
  return {
    datasetId: choices.datasetId,
    mobileSensors,
    name: choices.name.trim() || undefined,
    useFixedSensors: choices.useFixedSensors ? undefined : false,
    from: readTime(choices.from, "from"),
    to: readTime(choices.to, "to"),
    periodMinutes: readNumber(choices.periodMinutes, "periodMinutes", true),
    ...readMoves(choices, units),
    minSpacingM: spacing && Math.round(spacing * kmPerUnit(units.unit) * 1000),
    ...readDays(choices.days),
    interpolation: choices.interpolation || undefined,
    mobileError: share("mobileError"),
    fixedError: share("fixedError"),
    failureChance: share("failureChance"),
    fusion: choices.fusion,
    flowWeight: readNumber(choices.flowWeight, "flowWeight"),
    noise: choices.noise,
    solver: choices.solver,
    seconds: readNumber(choices.seconds, "seconds"),
    seed: readNumber(choices.seed, "seed", true),
  };
}
