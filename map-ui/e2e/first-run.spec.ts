import { expect } from "@playwright/test";
import type { Solve } from "../src/api/types";
import { csv, markers, readings, SENSORS } from "./support/files";
import {
  button,
  expectAccessible,
  expectColouredRoad,
  mobileSensor,
  periodSlider,
  REFUSED,
  test,
} from "./support/test";

test("from an empty database to a plan on the map", async ({ page, seed, expectedErrors }) => {
  expectedErrors.push(REFUSED);
  const sensorCount = page.getByLabel("How many mobile sensors?");

  await test.step("a corridor, with each mistake beside its field", async () => {
    await page.goto("/");
    await expect(page.getByRole("heading", { name: "New corridor" })).toBeVisible();
    await button(page, "Create the corridor").click();
    await expect(page.getByLabel("Name")).toHaveAccessibleDescription("Give the corridor a name.");
    await expect(page.getByLabel("Name")).toBeFocused();
    await expectAccessible(page);

    await page.getByLabel("Name").fill("First road");
    await page.getByLabel("Start pile").fill("K10+000");
    await page.getByLabel("End pile").fill("far away");
    await page.getByLabel("Markers").setInputFiles(markers());
    await button(page, "Create the corridor").click();
    await expect(page.getByLabel("End pile")).toHaveAccessibleDescription(/far away/);

    await page.getByLabel("End pile").fill("K16+000");
    await page.getByLabel("Markers").setInputFiles(csv("bad.csv", ["km,lon,lat", "10,116,32", "16,east,32"]));
    await button(page, "Create the corridor").click();
    await expect(page.getByLabel("Markers")).toHaveAccessibleDescription(/bad\.csv.*east/);

    await page.getByLabel("Markers").setInputFiles(markers());
    await button(page, "Create the corridor").click();
    await expect(page.getByRole("heading", { name: "First road" })).toBeVisible();
    await expect(page.getByText("60 cells of 100 m")).toBeVisible();
    await expect(page.getByText("Add detector readings next.")).toBeVisible();
  });

  await test.step("fixed sensors and readings", async () => {
    await page.getByRole("heading", { name: "Fixed sensors" }).click();
    await page.getByLabel("Fixed sensors file").setInputFiles(SENSORS);
    await expect(page.getByRole("img", { name: /^Fixed sensor/ })).toHaveCount(2);

    await page.getByLabel("Traffic files").setInputFiles(csv("readings.csv", ["time,km,speed_kmh", "07:00,11,slow"]));
    await expect(page.getByRole("alert")).toHaveText(/readings\.csv.*slow/);
    await expect(button(page, "Add the dataset")).toBeDisabled();
    await page.getByLabel("More files").setInputFiles(readings());
    await expect(page.getByText("Replaced the earlier readings.csv")).toBeVisible();
    await button(page, "Add the dataset").click();
    await expect(page.getByRole("region", { name: "Traffic data" })).toContainText("4 days, 2024-03-04 to 2024-03-07");
    await expectAccessible(page);
  });

  await test.step("a plan, its sensors where the server put them", async () => {
    await sensorCount.fill("70");
    await button(page, "Find the plan").click();
    await expect(sensorCount).toHaveAccessibleDescription(/70/);

    await sensorCount.fill("3");
    await sensorCount.press("Enter");
    await expect(page.getByRole("region", { name: "Result" })).toContainText("even spacing");
    await expectColouredRoad(page);
    const { plan } = await seed.get<Solve>(new URL(page.url()).pathname);
    for (const period of [1, 12]) {
      await periodSlider(page).fill(String(period));
      for (const sensor of [1, 2, 3]) {
        const cell = plan?.cells[period - 1]?.[sensor - 1];
        await expect(mobileSensor(page, sensor)).toHaveAttribute("aria-valuenow", String(cell));
      }
    }
    await expectAccessible(page);
  });

  await test.step("a long search, watched and stopped", async () => {
    await button(page, "New plan").click();
    await sensorCount.fill("8");
    await page.getByText("More", { exact: true }).click();
    await page.getByLabel("Search for").fill("100");
    await button(page, "Find the plan").click();
    await expect(page.getByText("Best so far")).toBeVisible();
    await expect(page.getByRole("img", { name: /^Convergence/ })).toBeVisible();
    await expect(mobileSensor(page, 8)).toBeVisible();
    await expectColouredRoad(page);
    await expectAccessible(page);

    await button(page, "Stop").click();
    await expect(page.getByText("The search was stopped early.")).toBeVisible();
    await expect(mobileSensor(page, 8)).toBeVisible();
    expect((await seed.get<Solve>(new URL(page.url()).pathname)).status).toBe("cancelled");
  });
});
