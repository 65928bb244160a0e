import type { Evaluation, SolveSettings } from "../api/types";
import { count } from "../text/format";

/** As in the server's summary: a smaller difference is within the noise of a few days' traffic. */
const TELLING_PERCENT = 3;

function percentLess(errorS: number, otherS: number): number {
  return Math.round((100 * (otherS - errorS)) / Math.max(otherS, 0.01));
}

/** What to do, and what to keep in mind where that is not simply the plan as mapped. */
export function recommend(
  {
    errorSPerPeriod: errorS,
    baselines,
    moves,
    heldOut,
  }: Pick<Evaluation, "errorSPerPeriod" | "baselines" | "moves" | "heldOut">,
  { mobileSensors, flowWeight }: Pick<SolveSettings, "mobileSensors" | "flowWeight">,
): { action: string; note?: string } {
  const sensors = mobileSensors === 1 ? "the sensor" : `the ${mobileSensors} sensors`;
  const { bestFixed, existingSensors } = baselines;
  const gainPercent = percentLess(errorS, bestFixed);
  const askParked = "Ask Waypost for a plan with the sensors parked, to get those places.";
  if (existingSensors !== null && percentLess(Math.min(errorS, bestFixed), existingSensors) < TELLING_PERCENT) {
    return {
      action: "Keep to the existing sensors",
      note: `For travel times, adding ${count(mobileSensors, "mobile sensor")} gains too little to be worth it.`,
    };
  }
  if (moves > 0 && gainPercent >= TELLING_PERCENT) {
    return heldOut
      ? { action: `Move ${sensors} as planned` }
      : { action: `Move ${sensors}, once other days confirm the gain` };
  }
  if (moves === 0 && gainPercent > -TELLING_PERCENT) return { action: `Park ${sensors} at the places shown` };
  const why = flowWeight > 0 ? " This plan also weighs the traffic seen, which a parked layout may see less of." : "";
  return moves === 0
    ? { action: `Park ${sensors}, but at better places`, note: `The map shows this plan. ${askParked}${why}` }
    : {
        action: `Park ${sensors}: moving does not pay`,
        note: `The map shows the moving plan, not the best places to park. ${askParked}${why}`,
      };
}
