import { expect, it } from "vitest";
import { readRefusal } from "./refusal";

it("keeps a problem document's words and field", () => {
  expect(readRefusal(422, { detail: "Too many.", field: "mobileSensors" })).toMatchObject({
    message: "Too many.",
    field: "mobileSensors",
  });
});

it("knows a question by its choices or its template", () => {
  const choices = [{ value: "mph", label: "mph" }];
  const template = { fileName: "piles.csv", csv: "name,pile" };
  const read = (rest: object) => readRefusal(422, { detail: "Which?", field: "file", ...rest });
  expect(read({ choices, template: null })).toMatchObject({ choices, isQuestion: true });
  expect(read({ choices: [], template })).toMatchObject({ template, isQuestion: true });
  expect(read({ choices: [], template: null }).isQuestion).toBe(false);
});

it("spares a planner the API's way of answering, but only where buttons take its place", () => {
  const body = { detail: "Which way? Set direction to N or S.", field: "direction" };
  expect(readRefusal(422, { ...body, choices: [{ value: "N", label: "N" }] }).wording).toBe("Which way?");
  expect(readRefusal(422, body).wording).toBe(body.detail);
});

it("has plain words for an answer that is no problem document", () => {
  expect(readRefusal(413, null).message).toContain("Split the file");
  expect(readRefusal(502, "<html>").message).toContain("502");
});
