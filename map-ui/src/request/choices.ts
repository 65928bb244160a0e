import { Refusal } from "../api/refusal";
import type { Corridor, SolveRequest, SolveSettings } from "../api/types";
import { formatLength, kmPerUnit } from "../text/format";
import { readNumber, readTime } from "../text/typed";

export type Movement = "forward" | "either" | "parked";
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
  /** In the corridor's unit, km or miles. */
  maxStep: string;
  /** Piles and stretches of piles. */
  closedCells: string;
  /** Null lets the server hold back the last days. */
  days: Record<string, DayUse> | null;
  interpolation: SolveSettings["interpolation"] | "";
  /** In percent. */
  mobileError: string;
  fixedError: string;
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
  movement: "forward",
  maxStep: "",
  closedCells: "",
  days: null,
  interpolation: "",
  mobileError: "",
  fixedError: "",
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
    movement: "forward",
    maxStep: "",
    solver: "paper",
  } satisfies Partial<Choices>;
}

/** The names of the choices that differ from those of `reference`. */
export function listChanges(choices: Choices, reference: Partial<Choices>): string[] {
  return Object.entries(reference)
    .filter(([name, value]) => JSON.stringify(choices[name as keyof Choices]) !== JSON.stringify(value))
    .map(([name]) => name);
}

function readSteps({ movement, maxStep }: Choices, { unit, cellLengthM }: Units) {
  if (movement === "parked") return { minStep: 0, maxStep: 0 };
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
  return { minStep: movement === "forward" ? 0 : cells && -cells, maxStep: cells };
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

/** "K230+000 to K231+200; K240+100" as pairs of piles, which only the server can read. */
export function readStretches(text: string): [string, string][] {
  return text
    .split(/[;,，；]/)
    .filter((part) => part.trim() !== "")
    .map((part) => {
      const [from = "", to = from, ...more] = part.split(/\s+to\s+|[-–]/i).map((pile) => pile.trim());
      if (from && to && more.length === 0) return [from, to];
      throw new Refusal(`“${part.trim()}” is not a stretch. Type two piles with “to” between them.`, "closedCells");
    });
}

/** Everything but the closed cells. Throws a Refusal that names the field. */
export function toRequest(choices: Choices, units: Units): SolveRequest {
  const mobileSensors = readNumber(choices.mobileSensors, "mobileSensors", true);
  if (mobileSensors === undefined) throw new Refusal("Type how many mobile sensors you have.", "mobileSensors");
  const share = (field: "mobileError" | "fixedError") => {
    const percent = readNumber(choices[field], field);
    return percent === undefined ? undefined : percent / 100;
  };
  return {
    datasetId: choices.datasetId,
    mobileSensors,
    name: choices.name.trim() || undefined,
    useFixedSensors: choices.useFixedSensors ? undefined : false,
    from: readTime(choices.from, "from"),
    to: readTime(choices.to, "to"),
    periodMinutes: readNumber(choices.periodMinutes, "periodMinutes", true),
    ...readSteps(choices, units),
    ...readDays(choices.days),
    interpolation: choices.interpolation || undefined,
    mobileError: share("mobileError"),
    fixedError: share("fixedError"),
    flowWeight: readNumber(choices.flowWeight, "flowWeight"),
    noise: choices.noise,
    solver: choices.solver,
    seconds: readNumber(choices.seconds, "seconds"),
    seed: readNumber(choices.seed, "seed", true),
  };
}
