import { computed, type ReadonlySignal } from "@preact/signals";
import { locateCell } from "../road/locate";
import { resource } from "./resource";
import { corridorId, road } from "./store";

const TYPING_PAUSE_MS = 600;

export type CellOf = (pile: string) => number | undefined;

/** A cell's own pile, as the map writes it, needs no question to the server. */
export const cellByPile = computed(() => new Map(road.value?.cells.map(({ pile, cell }) => [pile, cell])));

/** Finds piles on the road while they are being typed. One that cannot be read has no cell: its form will say why. */
export function followPiles(listPiles: () => string[]): ReadonlySignal<CellOf> {
  let earlier = { id: "", cells: new Map<string, number | undefined>() };
  const located = resource(
    () => {
      const piles = [...new Set(listPiles())].filter((pile) => pile !== "" && !cellByPile.value.has(pile));
      return corridorId.value && road.value && piles.length > 0 ? { id: corridorId.value, piles } : null;
    },
    async ({ id, piles }, signal) => {
      if (earlier.id !== id) earlier = { id, cells: new Map() };
      const { cells } = earlier;
      const unknown = piles.filter((pile) => cells.get(pile) === undefined);
      if (unknown.length > 0) await new Promise((resolve) => window.setTimeout(resolve, TYPING_PAUSE_MS));
      signal.throwIfAborted();
      await Promise.all(
        unknown.map(async (pile) => cells.set(pile, await locateCell(id, pile, "pile").catch(() => undefined))),
      );
      return new Map(cells);
    },
    ({ id }) => id,
  );
  return computed(() => {
    const [own, asked] = [cellByPile.value, located.data.value];
    return (pile) => own.get(pile) ?? asked?.get(pile);
  });
}
