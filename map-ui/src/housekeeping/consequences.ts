import type { Corridor, Dataset } from "../api/types";
import { count } from "../text/format";

export function goesWithCorridor({ datasetCount, solveCount }: Pick<Corridor, "datasetCount" | "solveCount">): string {
  if (datasetCount === 0) return "Its fixed sensors and places go with it.";
  const plans = solveCount > 0 ? `, ${count(solveCount, "plan")}` : "";
  return `Its ${count(datasetCount, "dataset")}${plans}, fixed sensors and places go with it. So do any studies.`;
}

export function goesWithDataset({ readingCount, solveCount }: Pick<Dataset, "readingCount" | "solveCount">): string {
  const readings = `Its ${count(readingCount, "reading")}`;
  return solveCount > 0
    ? `${readings} and the ${count(solveCount, "plan")} made from them go with it. So do any studies.`
    : `${readings} go with it. So do any studies.`;
}
