import { expect, it } from "vitest";
import { formatChange, formatDay, formatLength, formatSeconds, formatShare } from "./format";

it("gives lengths in the corridor's unit", () => {
  expect([300, 999.8, 21_259].map((lengthM) => formatLength(lengthM, "km"))).toEqual(["300 m", "1.00 km", "21.3 km"]);
  expect([100, 11_120.6].map((lengthM) => formatLength(lengthM, "mi"))).toEqual(["328 ft", "6.91 mi"]);
});

it("keeps three figures of seconds", () => {
  expect([7.24, 99.96, 1234.5].map(formatSeconds)).toEqual(["7.2 s", "100 s", "1,235 s"]);
});

it("words a change, from zero too", () => {
  expect([formatChange(72, 163), formatChange(102, 100), formatChange(5, 5.0001), formatChange(1, 0)]).toEqual([
    "56% less",
    "2.0% more",
    "the same",
    "more",
  ]);
});

it("names a day's weekday in any time zone", () => {
  expect(formatDay("2019-04-01")).toBe("Mon 2019-04-01");
});

it("never rounds a hole away", () => {
  expect([0, 1, 500, 999, 1000].map((part) => formatShare(part / 1000))).toEqual([
    "0%",
    "under 1%",
    "50%",
    "over 99%",
    "100%",
  ]);
});
