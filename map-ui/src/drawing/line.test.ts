import { expect, it } from "vitest";
import { addPoint, points, readPosition, setPoints, undo } from "./line";

it("undoes points and a clearing, one step at a time", () => {
  addPoint([1, 2]);
  addPoint([3, 4]);
  addPoint([3, 4]);
  setPoints([]);
  const lengths = [1, 2, 3, 4].map(() => {
    undo();
    return points.value.length;
  });
  expect(lengths).toEqual([2, 1, 0, 0]);
});

it("reads a position as web maps copy it", () => {
  expect(readPosition("33.68, -117.86")).toEqual([-117.86, 33.68]);
  expect(readPosition(" 116.19，32.69 ")).toEqual([116.19, 32.69]);
  expect(readPosition("50.1 8.6")).toEqual([8.6, 50.1]);
  for (const text of ["", "Irvine", "33.68", "100, 100", "50,1 8,6"]) expect(readPosition(text)).toBeUndefined();
});
