import type { Evaluation } from "../api/types";
import { Bars, secondsBar } from "../ui/Bars";

/** A plan's error beside those of the baselines. */
export function ErrorBars({ evaluation }: { evaluation: Evaluation }) {
  const { errorSPerPeriod, errorWithFailuresSPerPeriod: withFailuresS, baselines } = evaluation;
  const bars = [
    secondsBar("This plan", errorSPerPeriod, "accent"),
    secondsBar("Best parked layout", baselines.bestFixed),
    secondsBar("Even spacing", baselines.evenSpacing),
  ];
  if (baselines.existingSensors !== null) bars.push(secondsBar("Existing sensors", baselines.existingSensors));
  if (withFailuresS !== null) bars.push(secondsBar("This plan, with failures", withFailuresS));
  return <Bars label="Travel-time error per period" bars={bars} />;
}
