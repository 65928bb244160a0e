import { expect, it } from "vitest";
import { fanOut } from "./fanOut";
import { straightRoad } from "./straightRoad.fixture";

it.each([4, 13, 30])("keeps %i badges that crowd the road's start apart, and beside the road", (count) => {
  // 300 pixels of road, running east.
  const road = straightRoad([3000]);
  const distancesM = Array.from({ length: count }, (_, i) => i * 10);
  const fan = { fromM: 0, toM: 3000, spacingPx: 25, stemPx: 30 };
  const badges = fanOut(road, road.metresPerUnit / 10, distancesM, fan).map(({ x, y }, i) => ({ x: x + i, y }));
  badges.forEach(({ x, y }, i) => {
    expect(x).toBeGreaterThan(-0.01);
    expect(x).toBeLessThan(300.01);
    expect(y).toBeLessThanOrEqual(-30);
    for (const other of badges.slice(0, i)) expect(Math.hypot(other.x - x, other.y - y)).toBeGreaterThan(24.99);
  });
});
