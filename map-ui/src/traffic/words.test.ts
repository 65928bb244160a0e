import { expect, it } from "vitest";
import { describeHours, groupFiles, suggestName } from "./words";

it("reads alike files as one line, and puts those with no readings last", () => {
  const file = (fileName: string, format: string, units: string, readingCount: number) => ({
    ...{ fileName, format, units, readingCount },
    ...{ headings: [], columns: {} },
  });
  const files = [
    file("p", "Piles", "", 0),
    file("a", "T", "mph", 2),
    file("b", "T", "km/h", 3),
    file("c", "T", "mph", 4),
  ];
  expect(groupFiles(files).map(({ fileNames, readingCount }) => [fileNames.join(), readingCount])).toEqual([
    ["a,c", 6],
    ["b", 3],
    ["p", 0],
  ]);
});

it("gives an interval that is no whole number of minutes in seconds", () => {
  expect(describeHours({ from: "07:00", to: "08:00", intervalMinutes: 1 / 3 })).toBe("07:00–08:00 every 20 s");
});

it("names a dataset after the files that gave its readings", () => {
  const piles = { fileName: "a-piles.csv", readingCount: 0 };
  const nameOf = (...paths: string[]) =>
    suggestName([piles, ...paths.map((fileName) => ({ fileName, readingCount: 1 }))]);
  expect(nameOf('a.xlsx, sheet "Data"', "b.csv")).toBe("a.xlsx and 1 more");
  expect(nameOf("April/Speed/1.xlsx", "April/Flow/1.xlsx")).toBe("April");
  expect(nameOf("April/1.xlsx", "2.xlsx")).toBe("April/1.xlsx and 1 more");
  expect(nameOf("out.xml")).toBe("out.xml");
});
