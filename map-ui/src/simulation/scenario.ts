import { Refusal } from "../api/refusal";
import type { Place, SimulationRequest, SimulationSettings, Unit } from "../api/types";
import { kmPerUnit, toPercent } from "../text/format";
import { readNumber, readTime, readVolumes } from "../text/typed";

type Typed<K extends string> = Record<K, string>;

/** The rows of each list. Speeds are in the corridor's unit, whatever the API calls them. */
export interface Rows {
  ramps: Typed<"pile" | "volumeVph" | "warmUpVph"> & { kind: "exit" | "entrance" };
  laneChanges: Typed<"from" | "to" | "lanes">;
  speedLimits: Typed<"from" | "to" | "speedKmh">;
  closures: Typed<"from" | "to" | "fromTime" | "toTime" | "lanesClosed" | "speedKmh">;
}

export type TextName =
  | "name"
  | "lanes"
  | "demandVph"
  | "runs"
  | "seed"
  | "warmUpMinutes"
  | "warmUpVph"
  | "speedLimitKmh"
  | "truckShare"
  | `${"car" | "truck"}SpeedKmh.${"min" | "max"}`;

export type Lists = { [K in keyof Rows]: Rows[K][] };

/** The form as a planner types it, under the API's names. What is left empty takes the server's default. */
export type Scenario = Typed<TextName> & Lists;

/** With four runs, one is held back to test a plan on. */
export const PLAIN: Scenario = {
  name: "",
  lanes: "2",
  demandVph: "2000 3200 2400",
  runs: "4",
  seed: "",
  warmUpMinutes: "",
  warmUpVph: "",
  speedLimitKmh: "",
  truckShare: "",
  "carSpeedKmh.min": "",
  "carSpeedKmh.max": "",
  "truckSpeedKmh.min": "",
  "truckSpeedKmh.max": "",
  ramps: [],
  laneChanges: [],
  speedLimits: [],
  closures: [],
};

export const BLANK_ROWS: Rows = {
  ramps: { kind: "entrance", pile: "", volumeVph: "", warmUpVph: "" },
  laneChanges: { from: "", to: "", lanes: "" },
  speedLimits: { from: "", to: "", speedKmh: "" },
  closures: { from: "", to: "", fromTime: "", toTime: "", lanesClosed: "1", speedKmh: "" },
};

/** What the server is documented to do with an empty field. */
export const USUAL = {
  speedLimitKmh: 120,
  carSpeedKmh: { min: 100, max: 120 },
  truckSpeedKmh: { min: 80, max: 100 },
};

/** To a tenth, so that whole km/h come back the same from mph. */
export function showSpeed(speedKmh: number | null | undefined, unit: Unit): string {
  return speedKmh == null ? "" : String(Number((speedKmh / kmPerUnit(unit)).toFixed(1)));
}

/** The corridor's ramps that the form does not have yet. Their volumes are the planner's to give. */
export function listOtherRamps({ ramps }: Scenario, places: Place[]): Rows["ramps"][] {
  return places.flatMap(({ kind, pile }) =>
    kind === "place" || ramps.some((ramp) => ramp.kind === kind && ramp.pile === pile)
      ? []
      : { ...BLANK_ROWS.ramps, kind, pile },
  );
}

export function toScenario(settings: SimulationSettings, unit: Unit): Scenario {
  const speed = (speedKmh: number | null | undefined) => showSpeed(speedKmh, unit);
  return {
    name: "",
    lanes: String(settings.lanes),
    demandVph: settings.demandVph.join(" "),
    runs: String(settings.runs),
    seed: String(settings.seed),
    warmUpMinutes: String(settings.warmUpMinutes),
    warmUpVph: String(settings.warmUpVph),
    speedLimitKmh: speed(settings.speedLimitKmh),
    truckShare: String(toPercent(settings.truckShare)),
    "carSpeedKmh.min": speed(settings.carSpeedKmh.min),
    "carSpeedKmh.max": speed(settings.carSpeedKmh.max),
    "truckSpeedKmh.min": speed(settings.truckSpeedKmh.min),
    "truckSpeedKmh.max": speed(settings.truckSpeedKmh.max),
    ramps: settings.ramps.map(({ kind, pile, volumeVph, warmUpVph }) => ({
      kind,
      pile,
      volumeVph: volumeVph.join(" "),
      warmUpVph: String(warmUpVph ?? ""),
    })),
    laneChanges: settings.laneChanges.map((row) => ({ ...row, lanes: String(row.lanes) })),
    speedLimits: settings.speedLimits.map((row) => ({ ...row, speedKmh: speed(row.speedKmh) })),
    closures: settings.closures.map((row) => ({
      ...row,
      lanesClosed: String(row.lanesClosed),
      speedKmh: speed(row.speedKmh),
    })),
  };
}

/** Reads the fields of the form or of one row. Each throws a Refusal that names its control. */
function readerOf<K extends string>(typed: Typed<K>, prefix: string, unit: Unit) {
  function needed<T>(value: T | undefined, name: K, what: string): T {
    if (value === undefined) throw new Refusal(`Type ${what}.`, prefix + name);
    return value;
  }
  const number = (name: K) => readNumber(typed[name], prefix + name);
  return {
    needed,
    number,
    whole: (name: K) => readNumber(typed[name], prefix + name, true),
    pile: (name: K) => needed(typed[name].trim() || undefined, name, "a pile"),
    time: (name: K) => needed(readTime(typed[name], prefix + name), name, "a time, such as 01:30"),
    volume(name: K) {
      const [volume, ...more] = readVolumes(typed[name], prefix + name);
      if (more.length > 0) throw new Refusal("Type one figure for the whole warm-up.", prefix + name);
      return volume;
    },
    volumes(name: K) {
      const volumes = readVolumes(typed[name], prefix + name);
      return needed(volumes.length > 0 ? volumes : undefined, name, "the vehicles per hour");
    },
    speedKmh(name: K) {
      const speed = number(name);
      return speed === undefined || unit === "km" ? speed : Math.round(speed * kmPerUnit(unit));
    },
  };
}

export function toRequest(scenario: Scenario, unit: Unit): SimulationRequest {
  const read = readerOf<TextName>(scenario, "", unit);
  const range = (name: "carSpeedKmh" | "truckSpeedKmh") => ({
    min: read.speedKmh(`${name}.min`) ?? USUAL[name].min,
    max: read.speedKmh(`${name}.max`) ?? USUAL[name].max,
  });
  const truckPercent = read.number("truckShare");
  return {
    name: scenario.name.trim() || undefined,
    lanes: read.needed(read.whole("lanes"), "lanes", "the number of lanes"),
    demandVph: read.volumes("demandVph"),
    runs: read.whole("runs"),
    ramps: scenario.ramps.map((typed, i) => {
      const row = readerOf(typed, `ramps[${i}].`, unit);
      const [pile, volumeVph] = [row.pile("pile"), row.volumes("volumeVph")];
      return { kind: typed.kind, pile, volumeVph, warmUpVph: row.volume("warmUpVph") };
    }),
    laneChanges: scenario.laneChanges.map((typed, i) => {
      const row = readerOf(typed, `laneChanges[${i}].`, unit);
      return { from: row.pile("from"), to: row.pile("to"), lanes: row.needed(row.whole("lanes"), "lanes", "a number") };
    }),
    speedLimits: scenario.speedLimits.map((typed, i) => {
      const row = readerOf(typed, `speedLimits[${i}].`, unit);
      const [from, to] = [row.pile("from"), row.pile("to")];
      return { from, to, speedKmh: row.needed(row.speedKmh("speedKmh"), "speedKmh", "a speed") };
    }),
    closures: scenario.closures.map((typed, i) => {
      const row = readerOf(typed, `closures[${i}].`, unit);
      return {
        from: row.pile("from"),
        to: row.pile("to"),
        fromTime: row.time("fromTime"),
        toTime: row.time("toTime"),
        lanesClosed: row.needed(row.whole("lanesClosed"), "lanesClosed", "a number, or 0"),
        speedKmh: row.speedKmh("speedKmh"),
      };
    }),
    speedLimitKmh: read.speedKmh("speedLimitKmh"),
    truckShare: truckPercent === undefined ? undefined : truckPercent / 100,
    carSpeedKmh: range("carSpeedKmh"),
    truckSpeedKmh: range("truckSpeedKmh"),
    warmUpMinutes: read.whole("warmUpMinutes"),
    warmUpVph: read.volume("warmUpVph"),
    seed: read.whole("seed"),
  };
}

/** The control for a field that the server blames: all the hours of a demand share one. */
export function controlOf(field: string): string {
  return field.replace(/Vph\[\d+\]$/, "Vph").replace(/^(car|truck)SpeedKmh$/, "$&.min");
}
