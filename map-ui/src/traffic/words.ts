import type { Dataset, FileReport, Sources } from "../api/types";
import { formatDays, formatNumber, formatShare } from "../text/format";

const LONGEST_SUGGESTION = 150;

export function describeDays({ days, simulated }: Pick<Dataset, "days" | "simulated">): string {
  if (days.length === 0) return "One undated day";
  if (!simulated) return formatDays(days);
  return days.length === 1 ? "1 run" : `${days.length} runs, each taken as a day`;
}

export function formatEnd(time: string): string {
  return time === "00:00" ? "24:00" : time;
}

export function describeHours({ from, to, intervalMinutes }: Pick<Dataset, "from" | "to" | "intervalMinutes">): string {
  const step = intervalMinutes % 1 === 0 ? `${intervalMinutes} min` : `${formatNumber(intervalMinutes * 60)} s`;
  return `${from}–${formatEnd(to)} every ${step}`;
}

export function listShares(sources: Sources) {
  const total = sources.observed + sources.imputed + sources.missing;
  return (["observed", "imputed", "missing"] as const).map((kind) => ({
    kind,
    amount: sources[kind],
    percent: formatShare(sources[kind] / (total || 1)),
  }));
}

export interface FileGroup {
  format: string;
  units: string;
  fileNames: string[];
  readingCount: number;
}

/** Files that were read alike, together; those that gave readings come first. */
export function groupFiles(files: FileReport[]): FileGroup[] {
  const groups = new Map<string, FileGroup>();
  for (const { format, units, fileName, readingCount } of files) {
    const key = JSON.stringify([format, units]);
    const group = groups.get(key) ?? { format, units, fileNames: [], readingCount: 0 };
    group.fileNames.push(fileName);
    group.readingCount += readingCount;
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => Math.sign(b.readingCount) - Math.sign(a.readingCount));
}

/** After the files that gave readings: their common folder or archive, else the first of them. */
export function suggestName(files: Pick<FileReport, "fileName" | "readingCount">[]): string {
  const paths = files.filter(({ readingCount }) => readingCount > 0).map(({ fileName }) => fileName);
  const [folder, ...folders] = paths.map((path) => /^([^/]+)\//.exec(path)?.[1]);
  const common = folders.every((other) => other === folder) ? folder : undefined;
  const name = (common ?? paths[0]?.replace(/, sheet ".*"$/, "") ?? "").slice(0, LONGEST_SUGGESTION);
  return common || paths.length <= 1 ? name : `${name} and ${paths.length - 1} more`;
}
