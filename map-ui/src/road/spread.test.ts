import { expect, it } from "vitest";
import { spread } from "./spread";

it("leaves labels with room alone, and fans a crowd out around its middle", () => {
  expect(spread([0, 50, 100], 10)).toEqual([0, 50, 100]);
  expect(spread([51, 49, 200, 50], 10)).toEqual([60, 40, 200, 50]);
});

it("keeps order, gaps and bounds for any crowd that fits", () => {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  for (let round = 0; round < 200; round++) {
    const wanted = Array.from({ length: 1 + (round % 10) }, () => random() ** 2 * 100).sort((a, b) => a - b);
    const placed = spread(wanted, 10, 0, 100);
    placed.forEach((position, i) => {
      expect(position, `round ${round}`).toBeGreaterThanOrEqual((placed[i - 1] ?? -10) + 10 - 1e-9);
      expect(position, `round ${round}`).toBeLessThanOrEqual(100 + 1e-9);
    });
  }
});
