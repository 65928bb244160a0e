import type { Study } from "../api/types";
import { isUnderWay } from "../state/store";
import { count, formatMoment } from "../text/format";
import { nameData } from "../ui/Simulated";

export function describeOrigin(study: Study): string {
  const { createdAt, points, status } = study;
  const solved = points.filter(({ errorSPerPeriod }) => errorSPerPeriod !== null).length;
  const plans = count(points.length, "plan");
  const state = isUnderWay(status) ? "so far" : status === "cancelled" ? "before it was stopped" : "solved";
  const progress = status === "done" ? plans : `${solved} of ${plans} ${state}`;
  return `${nameData(study)} · ${formatMoment(createdAt)} · ${progress}`;
}
