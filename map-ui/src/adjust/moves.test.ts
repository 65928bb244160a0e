import { expect, it } from "vitest";
import { applyMove, type Move, withLastReach } from "./moves";

const cells = [1, 3, 3, 3, 6].map((cell) => [cell, 9]);

it.each([
  ["period", [1, 3, 4, 3, 6]],
  ["stay", [1, 4, 4, 4, 6]],
  ["onward", [1, 3, 4, 4, 4]],
] as const)("a move with the reach %s changes one route, and leaves the original", (reach, route) => {
  expect(applyMove(cells, { sensor: 0, period: 2, cell: 4, reach })).toEqual(route.map((cell) => [cell, 9]));
  expect(cells[2]).toEqual([3, 9]);
});

it("widens a run of nudges as one move, and leaves earlier moves alone", () => {
  const moves: Move[] = [
    { sensor: 1, period: 4, cell: 10, reach: "period" },
    { sensor: 0, period: 2, cell: 4, reach: "period" },
    { sensor: 0, period: 2, cell: 5, reach: "period" },
  ];
  expect(withLastReach(moves, "stay").reduce(applyMove, cells)).toEqual([
    [1, 9],
    [5, 9],
    [5, 9],
    [5, 9],
    [6, 10],
  ]);
});
