import { computed } from "@preact/signals";
import { api, bodyOf, byId } from "../api/client";
import type { Status } from "../api/types";
import { buildRoad } from "../road/road";
import { page, pageId } from "./navigation";
import { resource } from "./resource";

// What the address points at, loaded from the server. Each feature derives its own state from this.

export const mapSettings = resource(
  () => true,
  (_, signal) => bodyOf(api.GET("/api/v1/map-settings", { signal })),
);

export const corridors = resource(
  () => true,
  (_, signal) => bodyOf(api.GET("/api/v1/corridors", { signal })),
);

export function loadSolve(id: string, signal: AbortSignal) {
  return bodyOf(api.GET("/api/v1/solves/{id}", { ...byId(id), signal }));
}

const solveId = computed(() => (["solve", "crew-sheet", "report"].includes(page.value) ? pageId.value : null));
export const solve = resource(() => solveId.value, loadSolve);

export function isUnderWay(status: Status): boolean {
  return status === "queued" || status === "running";
}

/** The open solve, once it has ended with a plan. */
export const finished = computed(() => {
  const open = solve.data.value;
  return open?.plan && open.evaluation && !isUnderWay(open.status)
    ? { ...open, plan: open.plan, evaluation: open.evaluation }
    : undefined;
});
export type FinishedSolve = NonNullable<typeof finished.value>;

let lastCorridorId: string | null = null;
export const corridorId = computed(() => {
  if (page.value === "corridor") lastCorridorId = pageId.value;
  else if (solveId.value === null || solve.refusal.value?.status === 404) lastCorridorId = null;
  // While the next solve loads, the road stays: it is nearly always the same one.
  else lastCorridorId = solve.data.value?.corridorId ?? lastCorridorId;
  return lastCorridorId;
});

function ofCorridor<T>(load: (id: string, signal: AbortSignal) => Promise<T>) {
  return resource(() => corridorId.value, load);
}

export const corridor = ofCorridor((id, signal) => bodyOf(api.GET("/api/v1/corridors/{id}", { ...byId(id), signal })));
export const sensors = ofCorridor((id, signal) =>
  bodyOf(api.GET("/api/v1/corridors/{id}/sensors", { ...byId(id), signal })),
);
export const places = ofCorridor((id, signal) =>
  bodyOf(api.GET("/api/v1/corridors/{id}/places", { ...byId(id), signal })),
);
export const datasets = ofCorridor((id, signal) =>
  bodyOf(api.GET("/api/v1/corridors/{id}/datasets", { ...byId(id), signal })),
);
export const solves = ofCorridor((id, signal) =>
  bodyOf(api.GET("/api/v1/solves", { params: { query: { corridorId: id } }, signal })),
);
export const geometry = ofCorridor((id, signal) =>
  Promise.all([
    bodyOf(api.GET("/api/v1/corridors/{id}/cells", { ...byId(id), signal })),
    bodyOf(api.GET("/api/v1/corridors/{id}/piles", { ...byId(id), signal })),
  ]),
);

const datum = computed(() => mapSettings.data.value?.datum);
export const road = computed(
  () => geometry.data.value && datum.value && buildRoad(...geometry.data.value, datum.value),
);
export const signs = computed(() => ({ places: places.data.value ?? [], ends: corridor.data.value }));
export const unit = computed(() => corridor.data.value?.unit ?? "km");

/** A plan shows the fixed sensors that it was made with, whatever the corridor has since. */
export const fixedSensors = computed(() => {
  if (solveId.value === null) return sensors.data.value ?? [];
  return solve.data.value?.settings.useFixedSensors ? solve.data.value.fixedSensors : [];
});

/** After a change: names and counts show in several places at once. */
export async function refresh(): Promise<void> {
  await Promise.all([corridors, corridor, sensors, places, datasets, solves, solve].map((part) => part.reload()));
}
