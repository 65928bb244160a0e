import { expect, it } from "vitest";
import { readAmount, readNumber, readVolumes } from "./typed";

it("reads a decimal comma, and asks about one that may group thousands", () => {
  expect(["2,5", "0,500", "1.500"].map((text) => readNumber(text, "length"))).toEqual([2.5, 0.5, 1.5]);
  expect(() => readNumber("1,500", "length")).toThrow("Type 1500 or 1.5.");
  expect(readNumber("1,500", "seed", true)).toBe(1500);
});

it("reads an amount's grouped thousands, and refuses a comma that may be a decimal one", () => {
  function read(text: string): number {
    const data = new FormData();
    data.set("price", text);
    return readAmount(data, "price");
  }
  expect(["5,000", "12 500.5", "2.5"].map(read)).toEqual([5000, 12500.5, 2.5]);
  for (const text of ["2,5", "0,500", "0", "-1", "$5"]) expect(() => read(text)).toThrow("will not do");
});

it.each([
  ["2,600 1,800", [2600, 1800]],
  ["2600,1800;900", [2600, 1800, 900]],
  ["900,800, 12,000", [900, 800, 12000]],
  ["2600\t1800\n", [2600, 1800]],
])("reads the volumes %j", (text, volumes) => {
  expect(readVolumes(text, "demandVph")).toEqual(volumes);
});
