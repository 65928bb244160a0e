import { expect, it } from "vitest";
import { applyMove, planMove } from "./moves";

const cells = [1, 3, 3, 3, 6].map((cell) => [cell, 9]);

it.each([
  ["period", [1, 3, 4, 3, 6]],
  ["stay", [1, 4, 4, 4, 6]],
  ["onward", [1, 3, 4, 4, 4]],
] as const)("a move with the reach %s changes one route, and leaves the original", (reach, route) => {
  expect(applyMove(cells, planMove(cells, 0, 2, 4, reach))).toEqual(route.map((cell) => [cell, 9]));
  expect(cells[2]).toEqual([3, 9]);
});
