import { expect, it } from "vitest";
import { timeTicks } from "../paint/timeTicks";
import { middleM } from "../road/road";
import { straightRoad } from "../road/straightRoad.fixture";
import { layOutDiagram, meanOver } from "./layout";

function periodsFrom(startMinute: number, minutes: number, count: number) {
  const clock = (minute: number) => new Date(minute * 60_000).toISOString().slice(11, 16);
  return Array.from({ length: count }, (_, i) => ({
    from: clock(startMinute + i * minutes),
    to: clock(startMinute + (i + 1) * minutes),
  }));
}

it("finds each cell and period where it draws them, with traffic running upwards", () => {
  const road = straightRoad([100, 100, 159]);
  const layout = layOutDiagram(road, 12, 800, 300);
  for (const cell of [1, 2, 3]) expect(layout.cellAt(layout.y(middleM(road, cell)))).toBe(cell);
  expect([-3, 0.5, 7.9, 40].map((period) => layout.periodAt(layout.x(period)))).toEqual([0, 0, 7, 11]);
  expect(layout.y(0)).toBe(layout.bottom);
});

it("labels round times, past midnight too", () => {
  expect(timeTicks(periodsFrom(22 * 60 + 40, 10, 14), 4)).toEqual([
    { period: 2, time: "23:00" },
    { period: 8, time: "00:00" },
    { period: 14, time: "01:00" },
  ]);
});

it("labels every few periods when no time is round", () => {
  expect(timeTicks(periodsFrom(62, 10, 4), 1.5).map(({ time }) => time)).toEqual(["01:02", "01:22", "01:42"]);
});

it("averages the cells that share a pixel, without counting holes as zero", () => {
  expect(meanOver([10, null, 30, 99], 1, 3)).toBe(20);
  expect(meanOver([10, null], 2, 2)).toBeNull();
});
