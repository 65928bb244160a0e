import { expect, it } from "vitest";
import type { SolveSettings } from "../api/types";
import { describeRuns, toRuns } from "../road/runs";
import { asInThePaper, type Choices, DEFAULTS, readStretch, splitList, toRequest } from "./choices";
import { toChoices } from "./settings";
import { listSetTopics, listUsual } from "./summary";

const KM = { unit: "km", cellLengthM: 100 } as const;
const MILES = { unit: "mi", cellLengthM: 100 } as const;
const six = (change: Partial<Choices>): Choices => ({ ...DEFAULTS, datasetId: "d", mobileSensors: "6", ...change });

it("leaves to the server whatever was not typed", () => {
  expect(toRequest(six({}), KM)).toEqual({
    datasetId: "d",
    mobileSensors: 6,
    minStep: 0,
    maxStep: null,
    noise: "expected",
    fusion: "cut",
    solver: "routes",
  });
});

it("turns a longest move into whole cells that do not exceed it", () => {
  expect(toRequest(six({ maxStep: "0.3" }), KM)).toMatchObject({ minStep: 0, maxStep: 3 });
  expect(toRequest(six({ maxStep: "2", direction: "either" }), MILES)).toMatchObject({ minStep: -32, maxStep: 32 });
  expect(toRequest(six({ direction: "either" }), KM)).toMatchObject({ minStep: null, maxStep: null });
  expect(toRequest(six({ maxStep: "2", movement: "parked" }), KM)).toMatchObject({ minStep: 0, maxStep: 0 });
});

it("says how much to move by the cost of a move", () => {
  const costOf = (movement: Choices["movement"]) => toRequest(six({ movement, moveCostS: "4" }), KM).moveCostS;
  expect((["checked", "costed", "free"] as const).map(costOf)).toEqual([undefined, 4, 0]);
});

it("sends no rule about moves that the form hides", () => {
  const request = toRequest(six({ movement: "parked", minStayMinutes: "30", moveMinutes: "x" }), KM);
  expect([request.minStayMinutes, request.moveMinutes]).toEqual([undefined, undefined]);
});

it("reads times and percentages as people type them", () => {
  expect(toRequest(six({ from: "7", to: "1930", mobileError: "7,5" }), KM)).toMatchObject({
    from: "07:00",
    to: "19:30",
    mobileError: 0.075,
  });
});

it("fits the paper's way to the first day", () => {
  expect(toRequest(six(asInThePaper(["a", "b", "c"])), KM)).toMatchObject({
    noise: "drawn",
    flowWeight: 1,
    moveCostS: 0,
    fusion: "mean",
    fitDays: ["a"],
    testDays: ["b", "c"],
    solver: "paper",
  });
  expect(toRequest(six(asInThePaper([])), KM).fitDays).toBeUndefined();
});

it.each<[Partial<Choices>, string]>([
  [{ mobileSensors: "" }, "mobileSensors"],
  [{ mobileSensors: "2.5" }, "mobileSensors"],
  [{ from: "2 pm" }, "from"],
  [{ maxStep: "0.05" }, "maxStep"],
  [{ movement: "costed" }, "moveCostS"],
  [{ failureChance: "often" }, "failureChance"],
  [{ seconds: "-1" }, "seconds"],
  [{ days: { a: "test" } }, "fitDays"],
])("blames %o on its field", (change, field) => {
  expect(() => toRequest(six(change), KM)).toThrow(expect.objectContaining({ field }));
});

it("reads and writes closed stretches", () => {
  expect(splitList("K1+000 to K2+000; 4.5-4.9, K7+100;").map((item) => readStretch(item, "closedCells"))).toEqual([
    ["K1+000", "K2+000"],
    ["4.5", "4.9"],
    ["K7+100", "K7+100"],
  ]);
  expect(() => readStretch("1 to 2 to 3", "closedCells")).toThrow("1 to 2 to 3");
  expect(() => readStretch("1 to 2", "pinnedCells")).toThrow("one pile for each");
  expect(describeRuns(toRuns([9, 3, 4, 5]), (cell) => `P${cell}`)).toBe("P3 to P5; P9");
});

it("asks for the same solve again from its settings, whatever the longest move", () => {
  const fixedSensors = [
    { name: "F1", pile: "K1+050", cell: 11, distanceM: 1050, lon: 0, lat: 0, offsetM: null, warning: null },
  ];
  for (let maxStep = 1; maxStep <= 300; maxStep++) {
    const asked = {
      mobileSensors: 4,
      useFixedSensors: false,
      from: "14:00",
      to: "19:00",
      periodMinutes: 20,
      fitDays: ["a"],
      testDays: ["b"],
      minStep: maxStep % 2 ? 0 : -maxStep,
      maxStep,
      moveCostS: maxStep % 4,
      minSpacingM: 7 * maxStep,
      minStayMinutes: 40,
      moveMinutes: 5,
      failureChance: 0.07,
      fusion: "weighted",
      mobileError: 0.07,
      fixedError: 0.05,
      flowWeight: 0.5,
      interpolation: maxStep % 3 ? "linear" : "adaptive",
      noise: "drawn",
      solver: "paper",
      seconds: 0.5,
      seed: 3,
    } satisfies Partial<SolveSettings>;
    const settings: SolveSettings = { ...asked, closedCells: [], pinnedCells: [], smoothing: null };
    for (const units of [KM, MILES]) {
      expect(toRequest(toChoices({ datasetId: "d", settings, fixedSensors }, units, String), units)).toMatchObject(
        asked,
      );
    }
  }
});

it("names what was set under More, but not a default that was merely spelt out", () => {
  const usual = listUsual({ from: "10:00", to: "21:00", intervalMinutes: 5 });
  expect(listSetTopics(six({ from: "14:00", periodMinutes: "10", seconds: "5", maxStep: "3" }), usual)).toEqual([
    "hours",
    "moves",
  ]);
});
