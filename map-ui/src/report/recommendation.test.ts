import { expect, it } from "vitest";
import { recommend } from "./recommendation";

it.each([
  [80, 5, true, null, "Move the 3 sensors as planned"],
  [80, 5, false, null, "Move the 3 sensors, once other days confirm the gain"],
  [98, 5, true, null, "Park the 3 sensors: moving does not pay"],
  [107, 5, true, 103, "Park the 3 sensors: moving does not pay"],
  [101, 0, true, null, "Park the 3 sensors at the places shown"],
  [90, 0, true, null, "Park the 3 sensors at the places shown"],
  [110, 0, true, null, "Park the 3 sensors, but at better places"],
  [80, 5, true, 81, "Keep to the existing sensors"],
])("judges %d s with %d moves against 100 s parked", (errorSPerPeriod, moves, heldOut, existingSensors, action) => {
  const baselines = { bestFixed: 100, evenSpacing: 150, existingSensors };
  const advice = recommend({ errorSPerPeriod, moves, heldOut, baselines }, { mobileSensors: 3, flowWeight: 0 });
  expect(advice.action).toBe(action);
});
