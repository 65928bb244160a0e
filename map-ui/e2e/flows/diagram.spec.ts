import { expect } from "@playwright/test";
import type { Section } from "../../src/api/types";
import {
  button,
  centreOf,
  diagramPoint,
  expectAccessible,
  mobileSensor,
  openSolve,
  periodSlider,
  test,
} from "../support/test";

test("the diagram is the period slider, by pointer, keys and play", async ({ page, seed }) => {
  await openSolve(page, await seed.solve(await seed.road()));
  await page.keyboard.press("ArrowRight");
  await expect(periodSlider(page)).toHaveAttribute("aria-valuetext", "07:10–07:20");
  await periodSlider(page).press("ArrowLeft");
  await expect(periodSlider(page)).toHaveValue("1");

  const [from, to] = [await diagramPoint(page, 0.1, 0.5), await diagramPoint(page, 0.7, 0.5)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await expect(periodSlider(page)).toHaveValue("9");
  await expect(page.getByRole("tab", { name: "Result" })).toHaveAttribute("aria-selected", "true");

  await button(page, "Play").click();
  await expect(periodSlider(page)).toHaveValue("12");
  await expect(button(page, "Play")).toBeVisible();

  await periodSlider(page).press("Space");
  await button(page, "Pause").click();
  await expect(button(page, "Play")).toBeVisible();
  await expect(periodSlider(page)).not.toHaveValue("12");
});

test("the map and the diagram share their hover", async ({ page, seed }) => {
  await openSolve(page, await seed.knownPlan(await seed.road()));
  const secondSensor = await centreOf(page.locator(".pin-mobile .pin-dot").nth(1));
  const inCell30 = await diagramPoint(page, 0.54, 29.5 / 60);
  await page.mouse.move(inCell30.x, inCell30.y);
  await expect(page.getByRole("tooltip")).toContainText("cell 30 · 08:00–08:10");
  const ring = await centreOf(page.locator(".map-hover"));
  expect(Math.hypot(ring.x - secondSensor.x, ring.y - secondSensor.y)).toBeLessThan(2);

  await page.mouse.move(secondSensor.x + 45, secondSensor.y - 10);
  await expect(page.getByRole("tooltip")).toContainText("cell 33 · 07:00–07:10");
  const mark = await centreOf(page.locator(".diagram-hover circle"));
  expect(Math.abs(mark.y - (await diagramPoint(page, 0, 32.5 / 60)).y)).toBeLessThan(1);
});

test("a click opens a section, on the map, in the diagram or from the list", async ({ page, seed }) => {
  const solve = await seed.knownPlan(await seed.road());
  await openSolve(page, solve);
  const secondSensor = await centreOf(page.locator(".pin-mobile .pin-dot").nth(1));
  await page.mouse.click(secondSensor.x + 45, secondSensor.y - 10);
  await expect(page.getByRole("heading", { name: "Section 2 of 3" })).toBeVisible();
  await expect(page.locator(".diagram-selection")).toBeVisible();

  const now = (await seed.get<Section[]>(`/solves/${solve.id}/sections`))[1]?.periods[0];
  const shown = (name: RegExp) => page.getByRole("figure", { name }).getByRole("definition");
  const near = async (name: RegExp, values: (number | null | undefined)[], digits: number) =>
    expect((await shown(name).allTextContents()).map((text) => Number(text.replace(",", "")))).toEqual(
      values.map((value) => expect.closeTo(value ?? Number.NaN, digits - 0.01)),
    );
  await near(/^Speed/, [now?.fixedSpeedKmh, now?.mobileSpeedKmh, now?.fusedSpeedKmh, now?.trueSpeedKmh], 1);
  await near(/^Flow/, [now?.fixedFlowVph, now?.mobileFlowVph, now?.fusedFlowVph, now?.trueFlowVph], 0);
  await near(/^Travel time/, [now?.estimatedTimeS, now?.trueTimeS], 1);
  await expectAccessible(page);

  const late = await diagramPoint(page, 0.97, 0.85);
  await page.mouse.click(late.x, late.y);
  await expect(page.getByRole("heading", { name: "Section 3 of 3" })).toBeVisible();
  await expect(periodSlider(page)).toHaveValue("12");
  await expect(page.locator(".map-selection")).toBeVisible();

  await button(page, "Back to all sections").click();
  await expect(page.getByRole("table", { name: "Visits" }).locator("td:last-child")).toHaveText(["12", "12", "12"]);
  await expectAccessible(page);
  await page.getByRole("button", { name: /^1\. K10/ }).press("Enter");
  await expect(page.getByRole("heading", { name: "Section 1 of 3" })).toBeVisible();
});

test("a sensor keeps its number, and glides to its next place past another", async ({ page, seed }) => {
  await page.clock.install();
  await openSolve(page, await seed.knownPlan(await seed.road(), (period) => [period === 0 ? 10 : 40, 30, 55]));
  const across = async (sensor: number) => (await centreOf(mobileSensor(page, sensor))).x;
  const start = await across(1);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("ArrowRight");
  await page.clock.runFor(60);
  const underWay = await across(1);
  await page.clock.runFor(1000);
  expect(underWay).toBeGreaterThan(start + 20);
  expect(underWay).toBeLessThan(await across(2));
  expect(await across(1)).toBeGreaterThan(await across(2));
  await expect(mobileSensor(page, 1)).toHaveText("1");
});
