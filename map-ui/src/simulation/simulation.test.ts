import { expect, it } from "vitest";
import type { SimulationSettings } from "../api/types";
import { listStretches, outlineRoad } from "./outline";
import { BLANK_ROWS, controlOf, PLAIN, type Scenario, toRequest, toScenario } from "./scenario";

const SETTINGS: SimulationSettings = {
  lanes: 3,
  demandVph: [2520, 900],
  runs: 2,
  seed: 7,
  warmUpMinutes: 60,
  warmUpVph: 2120,
  speedLimitKmh: 20,
  truckShare: 0.07,
  carSpeedKmh: { min: 60, max: 120 },
  truckSpeedKmh: { min: 61, max: 99 },
  ramps: [{ kind: "exit", pile: "2.5", volumeVph: [20, 199], warmUpVph: 157 }],
  laneChanges: [{ from: "1", to: "2", lanes: 2 }],
  speedLimits: [{ from: "1", to: "3", speedKmh: 200 }],
  closures: [{ from: "3", to: "4", fromTime: "00:30", toTime: "01:15", lanesClosed: 0, speedKmh: 60 }],
};

it.each(["km", "mi"] as const)("asks for the same simulation again from its settings, in %s", (unit) => {
  expect(toRequest(toScenario(SETTINGS, unit), unit)).toEqual(SETTINGS);
});

it("reads speeds in mph on a road in miles", () => {
  expect(toRequest({ ...PLAIN, speedLimitKmh: "65" }, "mi").speedLimitKmh).toBe(105);
});

it("reads a warm-up's volume as it does an hour's", () => {
  const ramps = [{ ...BLANK_ROWS.ramps, pile: "1", volumeVph: "1,100", warmUpVph: "1,200" }];
  expect(toRequest({ ...PLAIN, warmUpVph: "2,120", ramps }, "km")).toMatchObject({
    warmUpVph: 2120,
    ramps: [{ volumeVph: [1100], warmUpVph: 1200 }],
  });
});

it.each<[Partial<Scenario>, string]>([
  [{ demandVph: " " }, "demandVph"],
  [{ demandVph: "2000 many" }, "demandVph"],
  [{ lanes: "2.5" }, "lanes"],
  [{ ramps: [{ ...BLANK_ROWS.ramps, pile: "1", volumeVph: "5" }, BLANK_ROWS.ramps] }, "ramps[1].pile"],
  [{ closures: [{ ...BLANK_ROWS.closures, from: "1", to: "2", fromTime: "noon" }] }, "closures[0].fromTime"],
])("blames %o on its field", (change, field) => {
  expect(() => toRequest({ ...PLAIN, ...change }, "km")).toThrow(expect.objectContaining({ field }));
});

it("finds the control for one hour of a demand", () => {
  expect(["demandVph[2]", "ramps[1].volumeVph[0]", "ramps[1].pile"].map(controlOf)).toEqual([
    "demandVph",
    "ramps[1].volumeVph",
    "ramps[1].pile",
  ]);
});

it("outlines what can be read of a half-typed road", () => {
  const laneChanges = [
    { from: "4", to: "6", lanes: "1" },
    { from: "8", to: "K", lanes: "4" },
    { from: "9", to: "9", lanes: "99" },
  ];
  const { lanes } = outlineRoad({ ...PLAIN, laneChanges }, 9, (pile) => Number(pile) || undefined);
  expect(listStretches(lanes)).toEqual([
    { run: [1, 3], lanes: 2 },
    { run: [4, 6], lanes: 1 },
    { run: [7, 9], lanes: 2 },
  ]);
});
