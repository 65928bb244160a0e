import { expect, it } from "vitest";
import { goesWithDataset, goesWithPlan } from "./consequences";

it.each([
  [0, 0, ""],
  [2, 0, " So does the work done on them: 2 plans."],
  [0, 1, " So does the work done on them: 1 study with its plans."],
  [1, 3, " So does the work done on them: 1 plan and 3 studies with their plans."],
])("names %d plans and %d studies", (solveCount, studyCount, work) => {
  expect(goesWithDataset({ readingCount: 1200, solveCount, studyCount })).toBe(`Its 1,200 readings go with it.${work}`);
});

it("says that a study loses a point with its plan", () => {
  expect(goesWithPlan({ studyId: "s" })).toContain("Its study loses this point");
  expect(goesWithPlan({ studyId: null })).toContain("any studies stay");
});
