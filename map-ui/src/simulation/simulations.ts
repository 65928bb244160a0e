import { computed, effect, signal } from "@preact/signals";
import { api, bodyOf, byId } from "../api/client";
import { go, page, viewField } from "../state/navigation";
import { pollWhileUnderWay } from "../state/poll";
import { resource } from "../state/resource";
import { corridorId, datasets, unit } from "../state/store";
import { followPiles } from "../state/typedPiles";
import { PLAIN, type Scenario, toScenario } from "./scenario";

export const NEW = "new";

const asked = viewField("simulation");
const openCorridorId = computed(() => (page.value === "corridor" ? corridorId.value : null));

/** A simulation's id, NEW for the form, or null. */
export const shownId = computed(() => (page.value === "corridor" ? asked.value : null));

/** The pressed button goes, so the next panel's heading takes the focus. */
export function showSimulation(id: string | null): void {
  go({ simulation: id });
  requestAnimationFrame(() => document.querySelector<HTMLElement>(id ? ".simulation-header" : "#simulate")?.focus());
}

export const simulator = resource(
  () => openCorridorId.value !== null || null,
  (_, signal) => bodyOf(api.GET("/api/v1/simulator", { signal })),
);

export const presets = resource(
  () => (shownId.value === NEW ? openCorridorId.value : null),
  (id, signal) => bodyOf(api.GET("/api/v1/corridors/{id}/simulations/presets", { ...byId(id), signal })),
);

export const simulations = resource(
  // A simulation loses its dataset when that is deleted.
  () =>
    openCorridorId.value && datasets.data.value ? { id: openCorridorId.value, sets: datasets.data.value.length } : null,
  ({ id }, signal) => bodyOf(api.GET("/api/v1/corridors/{id}/simulations", { ...byId(id), signal })),
  ({ id }) => id,
);
pollWhileUnderWay(simulations);

// One that has ended has added a dataset.
effect(() => {
  const isNew = (id: string | null) => id !== null && !datasets.data.peek()?.some((known) => known.id === id);
  if (simulations.data.value?.some(({ datasetId }) => isNew(datasetId))) void datasets.reload();
});

export const simulation = computed(() => simulations.data.value?.find(({ id }) => id === shownId.value));
export const dataset = computed(() => datasets.data.value?.find(({ id }) => id === simulation.value?.datasetId));

export const contours = resource(
  () => dataset.value?.id ?? null,
  (id, signal) => bodyOf(api.GET("/api/v1/datasets/{id}/contours", { ...byId(id), signal })),
);

/** Each corridor's form keeps what was typed. */
const typedByCorridor = signal<Record<string, Scenario>>({});

export const typed = computed(() => typedByCorridor.value[corridorId.value ?? ""] ?? PLAIN);

export function change(part: Partial<Scenario>): void {
  typedByCorridor.value = { ...typedByCorridor.peek(), [corridorId.peek() ?? ""]: { ...typed.peek(), ...part } };
}

/** What the sketch draws: the form, or what the open simulation was given. */
export const sketched = computed(() => {
  if (shownId.value === NEW) return typed.value;
  return simulation.value && toScenario(simulation.value.settings, unit.value);
});

export const cellOf = followPiles(() => {
  if (!sketched.value) return [];
  const { ramps, laneChanges, speedLimits, closures } = sketched.value;
  const ends = [...laneChanges, ...speedLimits, ...closures].flatMap(({ from, to }) => [from, to]);
  return [...ramps.map(({ pile }) => pile), ...ends];
});
