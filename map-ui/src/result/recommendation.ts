import type { Evaluation, SolveSettings } from "../api/types";
import { count } from "../text/format";

/** What fits on the report's first page. */
const MOST_LISTED = 12;

interface Recommendation {
  action: string;
  /** What to keep in mind, where the advice is not simply the plan as mapped. */
  note?: string;
  /** Whether the advice is the best parked layout, and that is not this plan. */
  parkElsewhere?: boolean;
}

/** The server's advice in words. `parkedPiles` are those of the best parked layout. */
export function recommend(
  {
    advice,
    errorSPerPeriod,
    baselines,
    moves,
    heldOut,
  }: Pick<Evaluation, "advice" | "errorSPerPeriod" | "baselines" | "moves" | "heldOut">,
  { mobileSensors, flowWeight }: Pick<SolveSettings, "mobileSensors" | "flowWeight">,
  parkedPiles: string[],
): Recommendation {
  const sensors = mobileSensors === 1 ? "the sensor" : `the ${mobileSensors} sensors`;
  if (advice === "existing") {
    return {
      action: "Keep to the existing sensors",
      note: `For travel times, adding ${count(mobileSensors, "mobile sensor")} gains too little to be worth it.`,
    };
  }
  if (advice === "move") {
    return { action: heldOut ? `Move ${sensors} as planned` : `Move ${sensors}, once other days confirm the gain` };
  }
  if (moves === 0 && errorSPerPeriod <= baselines.bestFixed) return { action: `Park ${sensors} at the places shown` };
  const listed = parkedPiles.length > 0 && parkedPiles.length <= MOST_LISTED;
  return {
    action: moves === 0 ? `Park ${sensors}, but at better places` : `Park ${sensors}: moving does not pay`,
    note: [
      `The map shows this plan, not the best places to park${listed ? `: ${parkedPiles.join(", ")}` : ""}.`,
      ...(flowWeight > 0 ? ["This plan also weighs the traffic seen, which a parked layout may see less of."] : []),
    ].join(" "),
    parkElsewhere: true,
  };
}
