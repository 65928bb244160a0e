import { expect, it } from "vitest";
import type { SolveSettings } from "../api/types";
import { asInThePaper, type Choices, DEFAULTS, readStretches, toRequest } from "./choices";
import { describeClosed, toChoices } from "./settings";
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
    solver: "routes",
  });
});

it("turns a longest move into whole cells that do not exceed it", () => {
  expect(toRequest(six({ maxStep: "0.3" }), KM)).toMatchObject({ minStep: 0, maxStep: 3 });
  expect(toRequest(six({ maxStep: "2", movement: "either" }), MILES)).toMatchObject({ minStep: -32, maxStep: 32 });
  expect(toRequest(six({ movement: "either" }), KM)).toMatchObject({ minStep: null, maxStep: null });
  expect(toRequest(six({ maxStep: "2", movement: "parked" }), KM)).toMatchObject({ minStep: 0, maxStep: 0 });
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
  [{ seconds: "-1" }, "seconds"],
  [{ days: { a: "test" } }, "fitDays"],
])("blames %o on its field", (change, field) => {
  expect(() => toRequest(six(change), KM)).toThrow(expect.objectContaining({ field }));
});

it("reads and writes closed stretches", () => {
  expect(readStretches("K1+000 to K2+000; 4.5-4.9, K7+100;")).toEqual([
    ["K1+000", "K2+000"],
    ["4.5", "4.9"],
    ["K7+100", "K7+100"],
  ]);
  expect(() => readStretches("1 to 2 to 3")).toThrow("1 to 2 to 3");
  expect(describeClosed([9, 3, 4, 5], (cell) => `P${cell}`)).toBe("P3 to P5; P9");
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
      mobileError: 0.07,
      fixedError: 0.05,
      flowWeight: 0.5,
      interpolation: maxStep % 3 ? "linear" : "adaptive",
      noise: "drawn",
      solver: "paper",
      seconds: 0.5,
      seed: 3,
    } satisfies Partial<SolveSettings>;
    const settings: SolveSettings = {
      ...asked,
      closedCells: [],
      smoothing: null,
      pinnedCells: [],
      minSpacingM: 0,
      minStayMinutes: 0,
      moveMinutes: 0,
      moveCostS: null,
      failureChance: 0,
      fusion: "mean",
    };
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
