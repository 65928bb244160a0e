import { expect, it } from "vitest";
import { findSlowestPeriod } from "./slowest";

it("goes by the time to drive, so that a short jam outweighs a lower mean speed", () => {
  const free = [100, 100, 100];
  const dense = [60, 60, 60];
  const jammed = [100, 10, 100];
  expect(findSlowestPeriod([free, dense, jammed, jammed])).toBe(2);
});

it("takes no cell without data for a jam", () => {
  const noData = [null, null];
  expect(findSlowestPeriod([noData, [null, 100], [80, 80]])).toBe(2);
});
