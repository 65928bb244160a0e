import { expect } from "@playwright/test";
import type { Solve } from "../../src/api/types";
import {
  button,
  centreOf,
  expectAccessible,
  mobileSensor,
  openSolve,
  periodSlider,
  REFUSED,
  test,
} from "../support/test";

test("a dragged sensor is scored at once, and saving makes a new plan", async ({ page, seed }) => {
  const saved = await seed.knownPlan(await seed.road());
  await openSolve(page, saved, "?period=12");
  const badge = await centreOf(mobileSensor(page, 2));
  await page.mouse.move(badge.x, badge.y);
  await page.mouse.down();
  await page.mouse.move(badge.x + 90, badge.y - 20, { steps: 5 });
  await page.mouse.up();

  const draft = page.getByRole("form", { name: "Your adjustment" });
  await expect(draft).toContainText(/s of error per period: [\d.]+% (less|more)/);
  const promised = await draft.locator(".figure").innerText();
  const cell = Number(await mobileSensor(page, 2).getAttribute("aria-valuenow"));
  expect(cell).toBeGreaterThan(33);
  await expectAccessible(page);

  await page.reload();
  await button(page, "Save as a new plan").click();
  await expect(page).not.toHaveURL(new RegExp(saved.id));
  await expect(page.getByRole("row", { name: /^This plan/ })).toContainText(promised);
  const adjusted = await seed.get<Solve>(new URL(page.url()).pathname);
  expect(adjusted.adjustedFromId).toBe(saved.id);
  expect(adjusted.plan?.cells.slice(10)).toEqual([
    [10, 30, 55],
    [10, cell, 55],
  ]);
  expect(await seed.get<Solve>(`/solves/${saved.id}`)).toEqual(saved);
});

test("by keyboard alone: an illegal place names its rule, and undo takes it back", async ({
  page,
  seed,
  expectedErrors,
}) => {
  expectedErrors.push(REFUSED);
  await openSolve(page, await seed.knownPlan(await seed.road()), "?period=5");
  const sensor = mobileSensor(page, 1);
  const draft = page.getByRole("form", { name: "Your adjustment" });
  for (let tabs = 0; tabs < 40 && !(await sensor.evaluate((badge) => badge === document.activeElement)); tabs++) {
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("ArrowRight");
  await expect(sensor).toHaveAttribute("aria-valuetext", "K11+050");
  await expect(periodSlider(page)).toHaveValue("5");
  await expect(draft.getByRole("alert")).toContainText(/back|against/);
  await expect(button(page, "Save as a new plan")).toBeDisabled();
  await page.keyboard.press("Control+z");
  await expect(sensor).toHaveAttribute("aria-valuetext", "K10+950");
  await expect(draft).toHaveCount(0);

  await page.getByRole("tab", { name: "Result" }).press("ArrowRight");

  const pile = page.getByLabel("Pile of sensor 1");
  for (const [typed, rule] of [
    ["K11+550", /fixed sensor/i],
    ["K12+950", /sensor.*2/i],
  ] as const) {
    await pile.fill(typed);
    await pile.press("Enter");
    await expect(draft.getByRole("alert")).toContainText(rule);
  }
  await pile.fill("K40+000");
  await pile.press("Enter");
  await expect(pile).toHaveAccessibleDescription(/K40\+000/);
  await expectAccessible(page);
  await pile.fill("K12+020");
  await pile.press("Enter");
  await expect(draft.getByRole("alert")).toContainText(/back|against/);
  await page.getByLabel("Move it for").press("End");
  await expect(draft).toContainText("of error per period");
  await expect(page.getByRole("form", { name: "Place sensor 1" })).toContainText("stays 07:40–09:00");

  await button(page, "Undo").press("Enter");
  await expect(pile).toHaveValue("K12+950");
  await button(page, "Discard").press("Enter");
  await expect(pile).toHaveValue("K10+950");
});

test("earlier plans are listed, compared two at a time and reopened", async ({ page, seed }) => {
  const dataset = await seed.road();
  await seed.solve(dataset, { name: "One sensor", mobileSensors: 1 });
  await seed.solve(dataset, { name: "Long periods", periodMinutes: 30 });
  await openSolve(page, await seed.solve(dataset, { name: "Three sensors" }));
  await page.getByRole("tab", { name: "Compare" }).click();
  await button(page, "Compare with One sensor").click();

  const comparison = page.getByRole("region", { name: "Comparison" });
  await expect(comparison).toContainText(/This plan has [\d.]+% less error than “One sensor”/);
  await expect(comparison.getByRole("row", { name: /^Mobile sensors/ }).getByRole("cell")).toHaveText(["3", "1"]);
  await expect(comparison).not.toContainText("not like for like");
  await expect(page.getByRole("img", { name: /^Compared sensor/ })).toHaveCount(1);
  await expectAccessible(page);

  await button(page, "Compare with Long periods").click();
  await expect(comparison).toContainText("different period lengths");
  await page.getByRole("link", { name: "One sensor" }).click();
  await expect(page.getByRole("heading", { name: "One sensor" })).toBeVisible();
  await expect(page.getByRole("slider", { name: /^Mobile sensor/ })).toHaveCount(1);
});
