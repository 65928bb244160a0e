import { batch, computed, effect, signal } from "@preact/signals";
import type { MarkField } from "../request/choices";
import { addMark, removeMarks } from "../request/marks";
import { getCell } from "../road/road";
import { between } from "../road/runs";
import { page } from "../state/navigation";
import { canPlan } from "../state/session";
import { corridorId, datasets, road } from "../state/store";

// Closing stretches and pinning sensors on the map, for the form of a new plan.

export const canMark = computed(
  () => page.value === "corridor" && canPlan.value && (datasets.data.value?.length ?? 0) > 0,
);

/** The field that a pick on the road writes to. */
export const tool = signal<MarkField | null>(null);
export const cursorCell = signal(1);
/** The end that was picked first, of a stretch that is not yet closed. */
export const anchorCell = signal<number | null>(null);
/** What the last pick did. */
export const outcome = signal("");

export function takeTool(field: MarkField | null): void {
  batch(() => {
    tool.value = field;
    anchorCell.value = null;
    outcome.value = "";
  });
}

export function pick(cell: number): void {
  const [field, shape, anchor] = [tool.peek(), road.peek(), anchorCell.peek()];
  if (!field || !shape) return;
  const isPin = field === "pinnedCells";
  const gone = anchor === null ? removeMarks(field, cell) : [];
  cursorCell.value = cell;
  anchorCell.value = null;
  if (gone.length > 0) outcome.value = `${isPin ? "Unpinned" : "Opened"} ${gone.join("; ")}.`;
  else if (isPin) outcome.value = `Pinned a sensor at ${addMark(field, shape, [cell, cell])}.`;
  else if (anchor !== null) outcome.value = `Closed ${addMark(field, shape, between(anchor, cell))}.`;
  else {
    anchorCell.value = cell;
    outcome.value = `From ${getCell(shape, cell).pile}.`;
  }
}

effect(() => {
  if (!canMark.value) takeTool(null);
});
corridorId.subscribe(() => {
  takeTool(null);
  cursorCell.value = 1;
});
