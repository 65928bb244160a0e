import { expect } from "@playwright/test";
import type { CellCollection, Corridor } from "../../src/api/types";
import { AWKWARD_NAME, csv } from "../support/files";
import { button, centreOf, expectAccessible, REFUSED, test } from "../support/test";

test("a road is drawn by mouse and keys, on a GCJ-02 base map", async ({ page, seed }) => {
  await page.route("**/map-settings", async (route) => {
    await route.fulfill({ json: { ...(await (await route.fetch()).json()), datum: "gcj02" } });
  });
  const map = page.getByRole("region", { name: "Map to draw on" });
  const drawn = page.getByRole("status");
  await page.goto("/?new");
  await page.getByLabel("Name").fill("Drawn road");
  await page.getByRole("radio", { name: "Draw it on the map" }).check();
  await page.getByLabel("Start pile").fill("K12+400");
  await page.getByLabel("End pile").fill("K10+000");
  await button(page, "Create the corridor").click();
  await expect(page.getByRole("alert")).toContainText("at least two points");

  await page.getByLabel("Go to latitude, longitude").fill("32, 116");
  await page.keyboard.press("Enter");
  await expect(map).toBeFocused();
  await page.keyboard.press("Enter");
  const centre = await centreOf(map);
  await page.mouse.click(centre.x, centre.y + 200);
  await expect(drawn).toContainText("2 points");
  await page.keyboard.press("Backspace");
  await expect(drawn).toContainText("1 point,");
  // A pixel is 8.1 m here.
  await page.mouse.click(centre.x - 200, centre.y);
  await expect(drawn).toContainText("2 points, 1.62 km");
  await page.mouse.down();
  await page.mouse.move(centre.x - 300, centre.y, { steps: 3 });
  await page.mouse.up();
  await expect(drawn).toContainText("2 points, 2.43 km");
  await expectAccessible(page);

  await button(page, "Create the corridor").click();
  await expect(page.getByRole("heading", { name: "Drawn road" })).toBeVisible();
  const path = new URL(page.url()).pathname;
  expect((await seed.get<Corridor>(path)).warnings).toEqual([]);
  // Left in the base map's datum, it would start some 550 m away.
  const { features } = await seed.get<CellCollection>(`${path}/cells`);
  expect(features[0]?.geometry.coordinates[0]).toEqual([expect.closeTo(116, 4), expect.closeTo(32, 4)]);
  expect(features.at(-1)?.geometry.coordinates.at(-1)).toEqual([expect.closeTo(115.9743, 3), expect.closeTo(32, 3)]);
});

test("a drawn road with no piles counts from 0", async ({ page }) => {
  await page.goto("/?new");
  await page.getByLabel("Name").fill("No piles");
  await page.getByRole("radio", { name: "Draw it on the map" }).check();
  await page.getByLabel("Piles are in").selectOption("Miles");
  await page.getByLabel("Go to latitude, longitude").fill("32, 116");
  await page.keyboard.press("Enter");
  const { x, y } = await centreOf(page.getByRole("region", { name: "Map to draw on" }));
  for (const across of [0, 200]) await page.mouse.click(x + across, y);
  await expect(page.getByRole("status")).toContainText("2 points, 1.01 mi");
  await button(page, "Create the corridor").click();
  await expect(page.getByText(/^0\.00 to 1\.0\d+ · 1\.01 mi/)).toBeVisible();
});

test("a TMC table alone makes a corridor, whose sensors show their offsets", async ({ page, expectedErrors }) => {
  expectedErrors.push(REFUSED);
  await page.goto("/?new");
  await page.getByLabel("Name").fill("From RITIS");
  await page
    .getByLabel("Markers")
    .setInputFiles(
      csv("TMC_Identification.csv", [
        "tmc,road,direction,start_latitude,start_longitude,end_latitude,end_longitude,miles,road_order,timezone_name",
        "107+00001,I-1,EASTBOUND,41,-88,41,-87.98,1.045,1,America/Chicago",
        "107+00002,I-1,EASTBOUND,41,-87.98,41,-87.96,1.045,2,America/Chicago",
        "107-00001,I-1,WESTBOUND,41.0003,-87.96,41.0003,-88,2.09,1,America/Chicago",
      ]),
    );
  await button(page, "Create the corridor").click();
  await expect(page.getByRole("button", { name: /eastbound/i })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page.getByText(/2\.09 mi.*America\/Chicago/)).toBeVisible();

  await page.getByRole("heading", { name: "Fixed sensors" }).click();
  await page
    .getByLabel("Fixed sensors file")
    .setInputFiles(csv("sensors.csv", ["name,lon,lat", "Near,-87.99,40.99997", `${AWKWARD_NAME},-87.97,41.0003`]));
  await expect(page.getByRole("row", { name: "Near" })).toContainText("11 ft right");
  await expect(page.getByRole("row", { name: AWKWARD_NAME })).toContainText("109 ft left");
  await expect(page.getByText("1 to check")).toBeVisible();
  await expect(page.getByText(/other carriageway/)).toBeVisible();
});
