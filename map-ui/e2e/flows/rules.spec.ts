import { expect } from "@playwright/test";
import type { Solve } from "../../src/api/types";
import { formatSeconds } from "../../src/text/format";
import { button, centreOf, expectAccessible, openSolve, REFUSED, test } from "../support/test";

test("rules are marked by mouse and keys, and show on the plan and report", async ({ page, seed, expectedErrors }) => {
  expectedErrors.push(REFUSED);
  await page.goto(`/corridors/${(await seed.road()).corridorId}`);
  const form = page.getByRole("form", { name: "New plan" });
  const [closed, pinned] = [form.getByLabel("No sensor may stand at"), form.getByLabel("Pin a sensor at")];
  const cursor = page.getByRole("slider", { name: "Place to mark" });
  async function press(...keys: string[]): Promise<void> {
    for (const key of keys) await page.keyboard.press(key);
  }

  await button(page, "Close a stretch").press("Enter");
  await expect(cursor).toBeFocused();
  await press("PageUp", "PageUp", "Enter", "ArrowRight", "ArrowRight", "Enter");
  await expect(closed).toHaveValue("K12+050 to K12+250");
  const inClosed = await centreOf(cursor);
  await press("PageUp");
  const from = await centreOf(cursor);
  await press("End", "PageDown");
  const to = await centreOf(cursor);
  for (const { x, y } of [to, from, inClosed]) await page.mouse.click(x, y);
  await expect(closed).toHaveValue("K13+250 to K14+950");
  await expect(page.getByText("Opened K12+050 to K12+250.")).toBeVisible();

  await button(page, "Pin a sensor").click();
  await page.mouse.click(from.x, from.y);
  await expectAccessible(page);
  await press("Escape");
  await expect(button(page, "Pin a sensor")).toBeFocused();
  await expect(form).toContainText("set: closed stretches, pinned sensors");

  await form.getByLabel("How many mobile sensors?").fill("3");
  await form.getByText("More", { exact: true }).click();
  await form.getByLabel("How much to move").selectOption("costed");
  await form.getByLabel("A move must save").fill("2");
  await form.getByLabel("Least stay").fill("30");
  await form.getByLabel("Time lost").fill("2");
  await form.getByLabel("Least spacing").fill("0.3");
  await expect(form.getByLabel("Fixed and mobile readings")).toHaveAccessibleDescription(/cutting gave the truest/);
  await form.getByLabel("Chance that a sensor fails").fill("10");
  await form.getByLabel("Search for").fill("0.2");
  await button(page, "Find the plan").click();
  // The pin lies in the closed stretch.
  await expect(pinned).toHaveAccessibleDescription(/pinned at K13\+250.*closed/);
  await pinned.fill("K10+500");
  await expect(form.getByRole("alert")).toHaveCount(0);
  await button(page, "Find the plan").click();

  const rules = page.getByRole("region", { name: "Rules that it keeps" });
  await expect(rules).toContainText("PinnedK10+550ClosedK13+250 to K14+950");
  await expect(page.getByRole("list", { name: "Map symbols" })).toContainText("PinnedClosed");
  const { settings, evaluation } = await seed.get<Solve>(new URL(page.url()).pathname);
  expect(settings).toMatchObject({
    pinnedCells: [6],
    moveCostS: 2,
    minStayMinutes: 30,
    moveMinutes: 2,
    minSpacingM: 300,
    fusion: "cut",
    failureChance: 0.1,
  });
  await expect(page.getByRole("row", { name: /with failures/ })).toContainText(
    formatSeconds(evaluation?.errorWithFailuresSPerPeriod ?? 0),
  );
  await expectAccessible(page);

  await page.getByRole("link", { name: "Report" }).click();
  await expect(page.getByRole("article", { name: "Recommendation" })).toContainText("Closed: K13+250 to K14+950.");
  expect((await page.pdf({ format: "Letter" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test("the page says whether moving pays, or that it could not be checked", async ({ page, seed }) => {
  const dataset = await seed.road();
  const checked = await seed.solve(dataset, { seconds: 0.5 });
  const check = page.getByRole("region", { name: "Does moving pay?" });
  await openSolve(page, checked);
  await expect(check).toContainText(checked.moveCheck?.summary ?? "a summary");
  await check.getByText("What was tried").click();
  await expect(check.getByRole("row")).toHaveCount(checked.moveCheck?.candidates.length ?? 0);
  await expect(check.getByRole("row", { name: /chosen/ })).toHaveCount(1);
  await expectAccessible(page);

  await openSolve(page, await seed.solve(dataset, { fitDays: ["2024-03-04"] }));
  await expect(check).toContainText("could not be checked");
});

test("a plan that is worse than parking offers the parked layout", async ({ page, seed }) => {
  const dataset = await seed.dataset(await seed.corridor());
  const poor = await seed.knownPlan(dataset, (period) => [1, 2, period < 6 ? 3 : 4]);
  await openSolve(page, poor);
  await expect(page.getByRole("heading", { name: "Park the 3 sensors: moving does not pay" })).toBeVisible();
  await button(page, "Save the parked layout as a plan").click();
  await expect(page.getByRole("heading", { name: "Park the 3 sensors at the places shown" })).toBeVisible();
  const { plan } = await seed.get<Solve>(new URL(page.url()).pathname);
  expect(plan?.cells.at(-1)).toEqual(poor.parkedCells);
});
