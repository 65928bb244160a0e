import { signal } from "@preact/signals";
import { type Choices, DEFAULTS } from "./choices";

/** Each corridor's form keeps what was typed while the planner looks at results. */
const byCorridor = signal<Record<string, Choices>>({});

export function getChoices(corridorId: string): Choices {
  return byCorridor.value[corridorId] ?? DEFAULTS;
}

export function choose(corridorId: string, change: Partial<Choices>): void {
  byCorridor.value = { ...byCorridor.peek(), [corridorId]: { ...getChoices(corridorId), ...change } };
}

/** Once the page that holds the form has been drawn. */
export function focusForm(): void {
  requestAnimationFrame(() => document.querySelector<HTMLInputElement>("[name=mobileSensors]")?.focus());
}
