import { expect, it } from "vitest";
import type { StudyPoint } from "../api/types";
import { drawStudy, gainsLittle } from "./curves";

function point(value: number, change: Partial<StudyPoint> = {}): StudyPoint {
  const unknown = {
    errorSPerPeriod: null,
    parkedErrorSPerPeriod: null,
    evenSpacingSPerPeriod: null,
    flow: null,
    cost: null,
  };
  return { solveId: `s${value}`, status: "done", value, permanent: false, ...unknown, ...change };
}

it("draws the results so far on an axis for all", () => {
  const points = [point(1, { errorSPerPeriod: 90, parkedErrorSPerPeriod: 100 }), point(2), point(26)];
  const { lines, xRange } = drawStudy({ kind: "sensors", points, knee: null });
  expect(xRange).toEqual([0, 27]);
  expect(lines.map(({ spots }) => spots.map(({ text }) => text))).toEqual([
    ["1 sensor, parked: 100 s"],
    ["1 sensor: 90.0 s"],
  ]);
});

it("draws mobile and permanent sensors apart, against their cost", () => {
  const points = [
    point(1, { errorSPerPeriod: 90, cost: 5 }),
    point(1, { errorSPerPeriod: 70, cost: 20, permanent: true }),
  ];
  expect(drawStudy({ kind: "permanent", points, knee: null }).lines).toMatchObject([
    { label: "Moving", spots: [{ x: 5, y: 90 }] },
    { label: "Permanent", spots: [{ x: 20, y: 70 }] },
  ]);
});

it.each([
  ["done", [162, 160, 191], true],
  ["done", [95, 59, 94], false],
  ["done", [162], false],
  ["running", [162, 160], false],
] as const)("says whether more sensors gain little: %s, %j", (status, errorsS, expected) => {
  const points = errorsS.map((errorSPerPeriod, i) => point(i + 1, { errorSPerPeriod }));
  expect(gainsLittle({ kind: "sensors", status, points })).toBe(expected);
});
