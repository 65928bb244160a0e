import { computed, signal } from "@preact/signals";
import { amend, pageId, viewField } from "./navigation";
import { solve } from "./store";

// What the map, the diagram and the panels all point at together.

const askedPeriod = viewField("period");
const askedDay = viewField("day");

export const periods = computed(() => solve.data.value?.periods ?? []);
export const period = computed(() => Math.max(0, Math.min(askedPeriod.value, periods.value.length - 1)));

export function showPeriod(index: number): void {
  amend({ period: Math.max(0, Math.min(index, periods.peek().length - 1)) });
}

/** The day on show; undefined for undated data. */
export const day = computed(() => {
  const settings = solve.data.value?.settings;
  const days = settings ? [...settings.testDays, ...settings.fitDays] : [];
  return days.find((known) => known === askedDay.value) ?? days[0];
});

interface Hover {
  cell: number;
  /** Null on the map, which always shows the present period. */
  period: number | null;
  clientX: number;
  clientY: number;
}

export const hover = signal<Hover | null>(null);

export function clearHover(): void {
  hover.value = null;
}

// Either takes away what lay under the pointer, and no pointer event says so.
pageId.subscribe(clearHover);
window.addEventListener("scroll", clearHover);
