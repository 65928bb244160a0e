import type { Evaluation } from "../api/types";
import { Bars, secondsBar } from "../ui/Bars";

/** A plan's error beside those of the baselines. */
export function ErrorBars({ evaluation: { errorSPerPeriod, baselines } }: { evaluation: Evaluation }) {
  const bars = [
    secondsBar("This plan", errorSPerPeriod, "accent"),
    secondsBar("Best parked layout", baselines.bestFixed),
    secondsBar("Even spacing", baselines.evenSpacing),
  ];
  if (baselines.existingSensors !== null) bars.push(secondsBar("Existing sensors", baselines.existingSensors));
  return <Bars label="Travel-time error per period" bars={bars} />;
}
