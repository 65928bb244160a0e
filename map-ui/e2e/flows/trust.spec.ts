import { expect } from "@playwright/test";
import type { Corridor, Evidence, Study } from "../../src/api/types";
import { formatSeconds } from "../../src/text/format";
import { AWKWARD_NAME, readings } from "../support/files";
import { button, expectAccessible, openSolve, test } from "../support/test";

test("the evidence scores other data and a layout, and the report prints on two pages", async ({ page, seed }) => {
  const dataset = await seed.road(AWKWARD_NAME);
  const solve = await seed.knownPlan(dataset);
  const other = await seed.dataset(await seed.get<Corridor>(`/corridors/${solve.corridorId}`), readings({ days: 3 }));
  const found = await seed.get<Evidence>(`/solves/${solve.id}/evidence?datasetId=${other.id}`);
  await openSolve(page, solve, "?tab=evidence");
  const evidence = page.getByRole("region", { name: "Evidence" });
  await expect(evidence).toContainText(
    `On 1 unseen day, the plan's error is ${formatSeconds(solve.evaluation?.errorSPerPeriod ?? 0)}`,
  );
  await page.getByLabel("Score the plan on").selectOption(other.id);
  await expect(evidence).toContainText(`a mean of ${formatSeconds(found.lowSPerPeriod ?? 0)} to`);
  await page.getByText("If a sensor dies").click();
  await expect(page.getByRole("table", { name: "Error without each sensor" })).toContainText(AWKWARD_NAME);
  await page.getByText("Try your own layout").click();
  await page.getByLabel("Piles of 3 parked sensors").fill("K15+450; K10+950; K12+950");
  await button(page, "Score my layout").click();
  await expect(page.getByText("Your layout's error")).toContainText(
    `${formatSeconds(found.errorSPerPeriod)}: the same`,
  );
  await expectAccessible(page);

  await page.getByRole("tab", { name: "Result" }).click();
  await page.getByRole("link", { name: "Report" }).click();
  await expect(page.getByRole("article", { name: "Recommendation" })).toContainText(AWKWARD_NAME);
  await expect(page.getByRole("list", { name: "The sensors' places" })).toContainText("2 K12+950, parked");
  await expectAccessible(page);
  for (const format of ["A4", "Letter"]) {
    expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  }
});

test("a study fills in, outlives a reload, and opens its plans", async ({ page, seed }) => {
  const solve = await seed.solve(await seed.road());
  // Three short solves keep the test quick.
  await page.route("**/api/v1/studies", (route) =>
    route.continue({ postData: { ...route.request().postDataJSON(), values: [1, 2, 6] } }),
  );
  await openSolve(page, solve, "?tab=studies");
  await page.getByRole("button", { name: /^How many sensors\?/ }).click();
  await expect(page.getByRole("status").filter({ hasText: /with 6/ })).toBeVisible();
  const [study] = await seed.get<Study[]>(`/studies?corridorId=${solve.corridorId}`);
  await page.reload();
  const plans = page.getByRole("table", { name: "The study's plans" });
  await expect(plans.locator("tbody tr")).toContainText(
    study?.points.map(({ errorSPerPeriod }) => formatSeconds(errorSPerPeriod ?? 0)) ?? "",
  );
  await page.getByLabel("The fewest sensors").fill("1,000");
  await button(page, "Find").click();
  await expect(page.getByText("The fewest is 1 mobile sensor")).toBeVisible();
  await expectAccessible(page);

  const result = page.getByRole("region", { name: "Result" });
  await page.getByRole("link", { name: "Waypost" }).click();
  // The home page is the newest plan, at its slowest, with what its study found.
  await expect(page).toHaveURL(new RegExp(`${solve.id}\\?period=\\d+&overlay=true`));
  await expect(page.getByRole("region", { name: "How many sensors?" })).toContainText(study?.finding ?? "a finding");
  await button(page, "See the study").click();
  await plans.getByRole("link", { name: "2 sensors" }).press("Enter");
  await expect(result).toContainText("With 2 mobile sensors");
  await button(page, "Back to the study").click();
  await expect(page).toHaveURL(new RegExp(`${solve.id}.*study=`));
  await page.getByRole("img", { name: /^The error per period/ }).click({ position: { x: 330, y: 100 } });
  await expect(result).toContainText("With 6 mobile sensors");
  await button(page, "Back to the study").click();
  await page.getByRole("button", { name: /^Delete study/ }).click();
  await button(page.getByRole("dialog"), "Delete").click();
  await expect(page.getByRole("region", { name: "Studies of this corridor" })).toContainText("None yet.");
});
