import type { Evaluation, SolveSettings } from "../api/types";
import { formatChange } from "../text/format";

export interface Scored {
  datasetId: string;
  settings: Pick<
    SolveSettings,
    "from" | "to" | "periodMinutes" | "fitDays" | "testDays" | "mobileError" | "fixedError" | "fusion"
  >;
  evaluation: Pick<Evaluation, "errorSPerPeriod" | "heldOut">;
}

function scoredDays({ settings, evaluation }: Scored): string[] {
  return evaluation.heldOut ? settings.testDays : settings.fitDays;
}

/** What, apart from the plans themselves, could explain a gap between their errors. */
export function listDifferences(a: Scored, b: Scored): string[] {
  const aspects: Record<string, (scored: Scored) => unknown> = {
    "traffic data": ({ datasetId }) => datasetId,
    days: scoredDays,
    hours: ({ settings }) => [settings.from, settings.to],
    "period lengths": ({ settings }) => settings.periodMinutes,
    "sensor errors": ({ settings }) => [settings.mobileError, settings.fixedError],
    "ways to fuse readings": ({ settings }) => settings.fusion,
  };
  return Object.entries(aspects).flatMap(([name, read]) => (String(read(a)) === String(read(b)) ? [] : name));
}

export function verdict(ours: Scored, theirs: Scored, theirName: string): string {
  const change = formatChange(ours.evaluation.errorSPerPeriod, theirs.evaluation.errorSPerPeriod);
  return `This plan has ${change} error ${change === "the same" ? "as" : "than"} “${theirName}”.`;
}
