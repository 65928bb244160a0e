import { expect, it } from "vitest";
import { readPiles } from "./piles";
import { describeBands, describeLimits, describeShares, findWorstFifth } from "./words";

it.each([
  ["8.5, 9.5, 10", ["8.5", "9.5", "10"]],
  ["8.5,9.5,10,", ["8.5", "9.5", "10"]],
  ["8.5,9.5, 10", ["8.5", "9.5", "10"]],
  ["8,5; 9,5; 10", ["8,5", "9,5", "10"]],
  ["8,5 9,5\t10", ["8,5", "9,5", "10"]],
  ["K1+100、K2+200，K3+300", ["K1+100", "K2+200", "K3+300"]],
  ["MP 8.5, MP 9.5, MP 10", ["MP 8.5", "MP 9.5", "MP 10"]],
])("reads the piles of %s", (text, piles) => {
  expect(readPiles(text, 3)).toEqual(piles);
});

it("refuses a list of another length", () => {
  expect(() => readPiles("8.5; 9.5", 3)).toThrow("That is 2 piles, and this plan has 3 sensors.");
  expect(() => readPiles("8,5 9,5", 4)).toThrow("That is 2 piles");
});

it("finds the worst fifth, even at either end", () => {
  expect(findWorstFifth([1, 1, 1, 5, 7, 1, 1, 1, 1, 1])).toEqual({ first: 3, last: 4, share: 0.6 });
  expect(findWorstFifth([4, 0, 0, 0, 0, 0, 0, 0, 0, 0])).toEqual({ first: 0, last: 1, share: 1 });
  expect(findWorstFifth([0, 0, 0, 0, 0, 0, 0, 0, 0, 4])).toEqual({ first: 8, last: 9, share: 1 });
  expect(findWorstFifth([0, 0, 0])).toBeNull();
});

it("gives bands and limits in the corridor's unit", () => {
  const band = { share: 0.1, errorKmh: 20, biasKmh: 9, withinLimits: false };
  const bands = [
    { ...band, fromMph: 0, toMph: 30 },
    { ...band, fromMph: 30, toMph: 45, withinLimits: true },
    { ...band, fromMph: 60, toMph: null },
  ];
  expect(describeBands(bands, "mi")).toContain("under 30 and over 60 mph: 20%");
  expect(describeBands(bands, "km")).toContain("under 48 and over 97 km/h: 20%");
  expect(describeLimits("km")).toContain("an error of 16 km/h and a bias of 8 km/h");
});

it("never rounds made-up data away", () => {
  expect(describeShares({ imputed: 0.001, filled: 0, interpolated: 0.8 })).toMatch(/under 1% were imputed.*80%/);
});
