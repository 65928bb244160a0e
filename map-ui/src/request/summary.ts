import type { Dataset } from "../api/types";
import { type Choices, DEFAULTS, listChanges } from "./choices";

/** What the server is documented to do with an empty field. Only ever shown, never sent. */
export function listUsual({ from, to, intervalMinutes }: Pick<Dataset, "from" | "to" | "intervalMinutes">) {
  const periodMinutes = String(Math.max(10, intervalMinutes));
  return {
    from,
    to,
    periodMinutes,
    interpolation: "adaptive" as const,
    mobileError: "10",
    fixedError: "5",
    flowWeight: "0",
    seconds: "5",
    seed: "1",
  };
}

const TOPICS: Record<string, (keyof Choices)[]> = {
  hours: ["from", "to"],
  period: ["periodMinutes"],
  days: ["days"],
  moves: ["movement", "direction", "maxStep", "minStayMinutes", "moveMinutes"],
  spacing: ["minSpacingM"],
  "closed stretches": ["closedCells"],
  "pinned sensors": ["pinnedCells"],
  "fixed sensors": ["useFixedSensors", "fusion"],
  interpolation: ["interpolation"],
  "sensor error": ["mobileError", "fixedError", "noise"],
  failures: ["failureChance"],
  search: ["flowWeight", "solver", "seconds", "seed"],
};

/** What has been set under More, so that nothing acts unseen while it is folded. */
export function listSetTopics(choices: Choices, usual: Partial<Choices>): string[] {
  const unusual = listChanges(choices, { ...DEFAULTS, ...usual });
  const set = listChanges(choices, DEFAULTS).filter((name) => unusual.includes(name));
  return Object.entries(TOPICS).flatMap(([topic, names]) => (names.some((name) => set.includes(name)) ? topic : []));
}
