import type { Simulation } from "../api/types";
import { count } from "../text/format";

export function describeStatus({ status, runs, datasetId }: Pick<Simulation, "status" | "runs" | "datasetId">): string {
  const done = runs.filter((run) => run.status === "done").length;
  const tally = `${done} of ${count(runs.length, "day")}`;
  const gone = datasetId === null ? " Its dataset has been deleted." : "";
  switch (status) {
    case "queued":
      return "Waiting for a free simulator…";
    case "running":
      return `Simulating: ${tally} done…`;
    case "done":
      return `Simulated ${count(runs.length, "day")}.${gone}`;
    case "cancelled":
      return done === 0 ? "Stopped before a day was complete." : `Stopped, keeping ${tally}.${gone}`;
    case "failed":
      return "The simulation failed.";
  }
}
