import type { Corridor, Dataset, Solve } from "../api/types";
import { count, formatList } from "../text/format";

type Work = Pick<Dataset, "solveCount" | "studyCount">;

/** A study's plans are in no list of plans, and so in no count of them. */
function describeWork({ solveCount, studyCount }: Work): string {
  const work = [
    solveCount > 0 && count(solveCount, "plan"),
    studyCount > 0 && (studyCount === 1 ? "1 study with its plans" : `${studyCount} studies with their plans`),
  ].flatMap((part) => part || []);
  return work.length > 0 ? ` So does the work done on them: ${formatList(work)}.` : "";
}

export function goesWithCorridor(corridor: Work & Pick<Corridor, "datasetCount">): string {
  if (corridor.datasetCount === 0) return "Its fixed sensors and places go with it.";
  return `Its fixed sensors, places and ${count(corridor.datasetCount, "dataset")} go with it.${describeWork(corridor)}`;
}

export function goesWithDataset(dataset: Work & Pick<Dataset, "readingCount">): string {
  return `Its ${count(dataset.readingCount, "reading")} go with it.${describeWork(dataset)}`;
}

export function goesWithPlan({ studyId }: Pick<Solve, "studyId">): string {
  const rest = studyId
    ? "Its study loses this point, and keeps the others."
    : "The traffic data, the other plans and any studies stay.";
  return `Its routes and results go with it. ${rest}`;
}
