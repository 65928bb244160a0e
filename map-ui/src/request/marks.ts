import { computed } from "@preact/signals";
import { locateCell } from "../road/locate";
import { getCell, type Road } from "../road/road";
import { between, describeRuns, holds, type Run, toCells, toRuns } from "../road/runs";
import { page } from "../state/navigation";
import { corridorId, solve } from "../state/store";
import { cellByPile, followPiles } from "../state/typedPiles";
import { type MarkField, readStretch, splitList, splitStretch } from "./choices";
import { choose, getChoices } from "./formState";

// The form's text is the one record of what is closed and pinned. The map shows it, and writes to it.

/** Throws a Refusal that names the field. */
export async function locateMarks(id: string, field: MarkField, text: string): Promise<number[]> {
  const locate = (pile: string) => cellByPile.peek().get(pile) ?? locateCell(id, pile, field);
  const stretches = splitList(text).map((item) => readStretch(item, field));
  return toCells(
    await Promise.all(
      stretches.map(async ([from, to]) => {
        const first = await locate(from);
        return between(first, to === from ? first : await locate(to));
      }),
    ),
  );
}

function listItems(field: MarkField): string[] {
  return page.value === "corridor" && corridorId.value ? splitList(getChoices(corridorId.value)[field]) : [];
}

const cellOf = followPiles(() => [...listItems("closedCells"), ...listItems("pinnedCells")].flatMap(splitStretch));

/** None while it is half typed. */
function findRun(item: string): Run | undefined {
  const [from, to] = [0, -1].map((end) => cellOf.value(splitStretch(item).at(end) ?? ""));
  return from && to ? between(from, to) : undefined;
}

function listShown(field: MarkField): number[] {
  return (
    solve.data.value?.settings[field] ??
    toCells(
      listItems(field)
        .map(findRun)
        .filter((run) => run !== undefined),
    )
  );
}

/** Those of the open plan, or else of the form. */
export const closedRuns = computed(() => toRuns(listShown("closedCells")));
export const pinnedCells = computed(() => listShown("pinnedCells"));

function write(field: MarkField, items: string[]): void {
  if (corridorId.value) choose(corridorId.value, { [field]: items.join("; ") });
}

/** Gives the words that it added. */
export function addMark(field: MarkField, shape: Road, run: Run): string {
  const item = describeRuns([run], (cell) => getCell(shape, cell).pile);
  write(field, [...listItems(field), item]);
  return item;
}

/** Gives the items that held the cell, and leaves the others as they were typed. */
export function removeMarks(field: MarkField, cell: number): string[] {
  const gone = listItems(field).filter((item) => holds(findRun(item) ?? [0, 0], cell));
  if (gone.length > 0)
    write(
      field,
      listItems(field).filter((item) => !gone.includes(item)),
    );
  return gone;
}
