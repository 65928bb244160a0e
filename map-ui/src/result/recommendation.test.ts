import { expect, it } from "vitest";
import { listObjectives } from "./objectives";
import { recommend } from "./recommendation";

it.each([
  ["move", 80, 5, true, "Move the 3 sensors as planned"],
  ["move", 80, 5, false, "Move the 3 sensors, once other days confirm the gain"],
  ["park", 80, 5, true, "Park the 3 sensors: moving does not pay"],
  ["park", 100, 0, true, "Park the 3 sensors at the places shown"],
  ["park", 110, 0, true, "Park the 3 sensors, but at better places"],
  ["existing", 80, 5, true, "Keep to the existing sensors"],
] as const)("words the advice to %s, at %d s with %d moves", (advice, errorSPerPeriod, moves, heldOut, action) => {
  const baselines = { bestFixed: 100, evenSpacing: 150, existingSensors: null };
  const evaluation = { advice, errorSPerPeriod, moves, heldOut, baselines };
  const words = recommend(evaluation, { mobileSensors: 3, flowWeight: 0 }, ["A", "B", "C"]);
  expect(words.action).toBe(action);
  expect(words.note?.includes("park: A, B, C") ?? false).toBe(/better|does not pay/.test(action));
});

it("takes the bound and the gap from the net value, where a plan has one", () => {
  const plan = { objective: 0.4, lowerBound: 0.1, optimal: false, estimated: false, net: null };
  const net = { objective: 0.5, errorS: 9, moves: 2, moveCostS: 4, lowerBound: 0.48, optimal: false };
  expect(listObjectives(plan).at(-1)).toEqual(["Lower bound", "0.10000, a gap of 0.30000"]);
  expect(listObjectives({ ...plan, net }).at(-1)).toEqual(["Its lower bound", "0.48000, a gap of 0.02000"]);
});
