import { expect, it } from "vitest";
import { OVERLAY_KINDS } from "../state/view";
import { NO_DATA, rangeOf, scaleFor } from "./scale";

it.each(OVERLAY_KINDS)("never gives a %s value the colour of no data", (kind) => {
  const scale = scaleFor(kind, "km", { low: 0, high: 400 });
  expect(scale.shade(null)).toBe(NO_DATA);
  expect(scale.format(null)).toBe("No data");
  for (const value of [-1e6, 0, 55, 1e6]) expect(scale.shade(value)).not.toBe(NO_DATA);
  expect(scale.ramp.map(({ css }) => css)).not.toContain(NO_DATA.css);
});

it("reads km/h as mph on a road in miles", () => {
  const scale = scaleFor("true", "mi");
  expect(scale.format(96.56064)).toBe("60.0 mph");
  expect(scale.ticks).toEqual(["0", "20", "40", "60", "80"]);
  expect(scale.shade(64.37376)).toBe(scale.ramp[50]);
});

it("centres a difference on zero", () => {
  const scale = scaleFor("difference", "km");
  expect(scale.shade(0)).toBe(scale.ramp[50]);
  expect([-3.26, -0.01, 4].map(scale.format)).toEqual(["−3.3 km/h", "0.0 km/h", "+4.0 km/h"]);
});

it("ends the flow scale on a round number, and keeps red for jams", () => {
  const scale = scaleFor("flow", "km", { low: 200, high: 3714 });
  expect(scale.ticks).toEqual(["0", "1,000", "2,000", "3,000", "4,000"]);
  for (const { rgb } of scale.ramp) expect(rgb[0]).toBeLessThanOrEqual(rgb[1]);
});

it("stretches a narrow range of speeds, without making a jam of it", () => {
  const data = rangeOf([
    [57.2, null],
    [71.5, 60],
  ]);
  const scale = scaleFor("true", "km", data);
  expect(scale.ticks).toEqual(["57", "61", "65", "69", "73"]);
  expect(scale.shade(57.2).rgb[1]).toBeGreaterThan(130);
  expect(scaleFor("true", "km", data, false).ticks.at(-1)).toBe("120");
  expect(scaleFor("true", "km", { low: 15, high: 110 }).stretched).toBe(false);
  expect(scaleFor("true", "km", rangeOf([[null]]), true).stretched).toBe(false);
});
