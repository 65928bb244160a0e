import { expect, it } from "vitest";
import { plainName, Sheet } from "./sheet";

const template = { fileName: "piles.csv", csv: 'name,pile,end_pile\r\n"A, ""north""",,\r\n\'-12#0,,\r\n颍上,,\r\n' };

it("gives back the names as they came, with the piles typed", async () => {
  const sheet = new Sheet(template, null);
  expect(sheet.begun.value).toBe(false);
  sheet.write([0], 1, [["1,5"]]);
  expect(await sheet.toFile().text()).toBe('name,pile,end_pile\r\n"A, ""north""","1,5",\r\n\'-12#0,,\r\n颍上,,\r\n');
  expect(sheet.rows.value.map(([name = ""]) => plainName(name))).toEqual(['A, "north"', "-12#0", "颍上"]);
});

it("spreads a pasted block over the rows on show, and drops what does not fit", () => {
  const sheet = new Sheet(template, null);
  sheet.write([0, 2], 1, [["1", "2", "spare"], ["3"], ["spare"]]);
  expect(sheet.rows.value.map((row) => row.slice(1))).toEqual([
    ["1", "2"],
    ["", ""],
    ["3", ""],
  ]);
  expect(sheet.filledCount.value).toBe(2);
});
