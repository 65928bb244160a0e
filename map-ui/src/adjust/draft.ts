import { computed, signal } from "@preact/signals";
import { api, bodyOf, byId } from "../api/client";
import { solveCells } from "../state/live";
import { resource } from "../state/resource";
import { period } from "../state/selection";
import { finished } from "../state/store";
import { applyMove, type Move, type Reach, withLastReach } from "./moves";

const STORAGE_KEY = "waypost.moves";

function restoreMoves(): Record<string, Move[]> {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}");
  } catch {
    return {};
  }
}

/** Unsaved moves by solve. They outlive a reload, and a visit to another plan. */
const movesBySolve = signal(restoreMoves());

export const moves = computed(() => movesBySolve.value[finished.value?.id ?? ""] ?? []);

/** That of the last move, which the next one inherits. */
export const reach = computed(() => moves.value.at(-1)?.reach ?? "period");

function setMoves(list: Move[]): void {
  const id = finished.peek()?.id;
  if (!id) return;
  movesBySolve.value = { ...movesBySolve.peek(), [id]: list };
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(movesBySolve.peek()));
  } catch {
    // Storage is full or switched off: the moves then last until the page closes.
  }
}

export const draftCells = computed(() =>
  finished.value && moves.value.length > 0 ? moves.value.reduce(applyMove, finished.value.plan.cells) : undefined,
);

/** The plan that the map and the diagram draw. */
export const shownCells = computed(() => draftCells.value ?? solveCells.value);

/** The server's verdict on the draft: its error, or the rule that it breaks. */
export const trial = resource(
  () => (finished.value && draftCells.value ? { id: finished.value.id, cells: draftCells.value } : null),
  async ({ id, cells }, signal) => ({
    cells,
    ...(await bodyOf(api.POST("/api/v1/solves/{id}/trial", { ...byId(id), body: { cells }, signal }))),
  }),
  ({ id }) => id,
);

/** Only a legal draft has fused speeds and sections. */
export const legalDraft = computed(() => (trial.data.value?.violation ? undefined : trial.data.value?.cells));

export function moveSensor(sensor: number, cell: number): void {
  const cells = shownCells.peek();
  if (!cells || cells[period.peek()]?.[sensor] === cell) return;
  setMoves([...moves.peek(), { sensor, period: period.peek(), cell, reach: reach.peek() }]);
}

export function changeReach(chosen: Reach): void {
  setMoves(withLastReach(moves.peek(), chosen));
}

export function undoMove(): void {
  setMoves(moves.peek().slice(0, -1));
}

export function discardMoves(): void {
  setMoves([]);
}
