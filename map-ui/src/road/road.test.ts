import { describe, expect, it } from "vitest";
import { buildRoad, cellAt, headingAt, middleM, nearestCell, pointAt, thinPiles } from "./road";
import { straightCells, straightRoad } from "./straightRoad.fixture";

describe("a road", () => {
  const road = straightRoad([100, 100, 159]);

  it("gives the last cell its remainder", () => {
    expect(road.lengthM).toBe(359);
    expect(middleM(road, 3)).toBe(279.5);
    expect([-5, 0, 99.9, 100, 359, 999].map((distanceM) => cellAt(road, distanceM).cell)).toEqual([1, 1, 1, 2, 3, 3]);
  });

  it("places a distance on its line, and stops at its ends", () => {
    expect(pointAt(road, 150).x).toBeCloseTo(road.min.x + 150 / road.metresPerUnit, 10);
    expect(pointAt(road, -50).x).toBe(road.min.x);
    expect(pointAt(road, 999).x).toBe(road.max.x);
    expect(headingAt(road, 0, 30)).toEqual({ x: 1, y: 0 });
  });

  it("finds the cell beside a point", () => {
    const { x, y } = pointAt(road, 190);
    const { cell, gap } = nearestCell(road, { x, y: y + 40 / road.metresPerUnit });
    expect(cell).toBe(2);
    expect(gap * road.metresPerUnit).toBeCloseTo(40, 3);
  });

  it("shifts for GCJ-02 in China, and nowhere else", () => {
    const start = (lon: number, lat: number, datum: "wgs84" | "gcj02") =>
      buildRoad(straightCells([100], lon, lat), [], datum).min;
    const eastDegrees = ((start(116.4, 39.9, "gcj02").x - start(116.4, 39.9, "wgs84").x) * 360) / 256;
    expect(eastDegrees).toBeCloseTo(0.0062, 3);
    expect(start(-117.9, 33.7, "gcj02")).toEqual(start(-117.9, 33.7, "wgs84"));
  });
});

it("thins pile labels to the series that has room", () => {
  const piles = [1000, 500, 1000, 500, 5000].map((everyM, i) => ({
    pile: `${i}`,
    distanceM: i * 500,
    everyM,
    lon: 0,
    lat: 0,
  }));
  const shown = (leastM: number) => thinPiles(piles, leastM).map(({ pile }) => pile);
  expect(shown(400)).toHaveLength(5);
  expect(shown(600)).toEqual(["0", "2", "4"]);
  expect(shown(2000)).toEqual(["0", "4"]);
  expect(shown(2500)).toEqual(["4"]);
});
