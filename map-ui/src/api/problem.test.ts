import { expect, it } from "vitest";
import { readProblem } from "./problem";

it("keeps a problem document's words and field", () => {
  expect(readProblem(422, { detail: "Too many.", field: "mobileSensors" })).toMatchObject({
    message: "Too many.",
    field: "mobileSensors",
  });
});

it("has plain words for an answer that is no problem document", () => {
  expect(readProblem(413, null).message).toContain("Split the file");
  expect(readProblem(502, "<html>").message).toContain("502");
});
