import type { SolveEvent } from "../api/types";
import { count } from "../text/format";

export function describeWait(waiting: SolveEvent["waiting"]): string {
  if (waiting?.workerStarting) return "A worker is starting…";
  return waiting?.ahead ? `Waiting, with ${count(waiting.ahead, "plan")} ahead…` : "Waiting for a free worker…";
}
