import { expect, it } from "vitest";
import { alignByClock } from "./align";
import { listDifferences, type Scored, verdict } from "./verdict";

const periods = (...times: string[]) => times.slice(1).map((to, i) => ({ from: times[i] ?? "", to }));

it("lays another plan over ours by the clock, past midnight too", () => {
  const ours = periods("23:20", "23:40", "00:00", "00:20", "00:40", "01:00");
  expect(alignByClock(ours, periods("23:30", "00:00", "00:30"), [[1], [2]])).toEqual([[], [1], [2], [2], []]);
});

const ours: Scored = {
  datasetId: "d",
  settings: {
    from: "14:00",
    to: "19:00",
    periodMinutes: 10,
    fitDays: ["a"],
    testDays: ["b"],
    mobileError: 0.1,
    fusion: "mean",
    fixedError: 0.05,
  },
  evaluation: { errorSPerPeriod: 72, heldOut: true },
};

it("says which plan is better", () => {
  const worse = { ...ours, evaluation: { errorSPerPeriod: 163, heldOut: true } };
  expect(verdict(ours, worse, "Even")).toBe("This plan has 56% less error than “Even”.");
  expect(verdict(ours, ours, "Twin")).toBe("This plan has the same error as “Twin”.");
});

it("names what spoils a comparison; other fit days alone do not", () => {
  expect(listDifferences(ours, { ...ours, settings: { ...ours.settings, fitDays: ["c"] } })).toEqual([]);
  expect(listDifferences(ours, { ...ours, settings: { ...ours.settings, testDays: ["c"], to: "18:00" } })).toEqual([
    "days",
    "hours",
  ]);
});
