import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, type Locator } from "@playwright/test";
import type { Dataset } from "../../src/api/types";
import { NO_DATA, scaleFor } from "../../src/paint/scale";
import { AWKWARD_NAME, csv } from "../support/files";
import { button, centreOf, expectAccessible, REFUSED, saved, test } from "../support/test";

/** The colours in a small square of a plot, in shares of its width from the left and of its height from the bottom. */
function coloursAt(plot: Locator, across: number, up: number): Promise<string[]> {
  return plot.evaluate(
    (canvas: HTMLCanvasElement, [x = 0, y = 0]) => {
      const square = canvas.getContext("2d")?.getImageData(canvas.width * x, canvas.height * (1 - y), 6, 6);
      return [...new Set(Array.from({ length: 36 }, (_, i) => square?.data.slice(4 * i, 4 * i + 3).join() ?? ""))];
    },
    [across, up],
  );
}

test("a dropped folder is previewed, corrected and stored", async ({ page, context, seed }, { outputDir }) => {
  const folder = join(outputDir, "March");
  await mkdir(join(folder, "days"), { recursive: true });
  await writeFile(join(folder, ".DS_Store"), "litter");
  for (const day of [4, 5, 6]) {
    // The first station stands in a jam, the second is imputed, and the third falls silent at half past.
    const rows = [0, 1, 2, 3, 4, 5].flatMap((period) =>
      ["11,15,60,300,100", "13,100,60,300,0", period < 3 ? "15,100,60,300,100" : "15,,,,"].map(
        (values) => `2024-03-0${day} 07:${period}0,${values}`,
      ),
    );
    const { buffer } = csv("", ["time,km,speed_kmh,lorries,count,observed_pct", ...rows]);
    await writeFile(join(folder, "days", `${day}.csv`), buffer);
  }
  const corridor = await seed.corridor();
  await page.goto(`/corridors/${corridor.id}`);
  const zone = await centreOf(page.getByLabel("Traffic files"));
  const browser = await context.newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await browser.send("Input.dispatchDragEvent", {
      type,
      ...zone,
      data: { items: [], files: [folder], dragOperationsMask: 1 },
    });
  }

  const recognised = page.getByRole("region", { name: "Recognised" }).getByRole("listitem");
  await expect(recognised).toHaveText([/km\/h, vehicles per interval.*3 files/]);
  await expect(page.getByRole("region", { name: "Extent" })).toContainText("K11+000 to K15+000, 3 stations");
  await expect(page.getByRole("region", { name: "Coverage" })).toContainText(/50% observed.*33% imputed.*17% missing/);
  const plot = page.getByRole("img", { name: "Speeds, Mon 2024-03-04: from 15.0 km/h to 100.0 km/h" });
  await expect.poll(() => coloursAt(plot, 0.75, 0.15)).toEqual([scaleFor("true", "km").shade(15).rgb.join()]);
  const [fast = "", ...others] = await coloursAt(plot, 0.25, 0.85);
  expect(others).toEqual([]);
  const imputed = await coloursAt(plot, 0.25, 0.5);
  expect(imputed).toContain(fast);
  expect(imputed.length).toBeGreaterThan(1);
  expect(await coloursAt(plot, 0.75, 0.85)).toContain(NO_DATA.rgb.join());

  await page.getByRole("heading", { name: "Correct it" }).click();
  await expectAccessible(page);
  await page.getByLabel("Speed unit").selectOption("mph");
  await page.getByLabel("Speed column").selectOption("lorries");
  await page.getByLabel("Flow column").selectOption("None");
  await button(page, "Remove March/days/6.csv").click();
  await expect(page.getByRole("img", { name: /^Speeds.*from 97.0 km\/h to 97.0 km\/h/ })).toHaveCount(2);
  expect(await seed.get(`/corridors/${corridor.id}/datasets`)).toEqual([]);

  await button(page, "Add the dataset").click();
  await expect(page.getByLabel("How many mobile sensors?")).toBeFocused();
  expect(await seed.get<Dataset[]>(`/corridors/${corridor.id}/datasets`)).toMatchObject([
    { name: "March", days: ["2024-03-04", "2024-03-05"], hasFlow: false },
  ]);
});

test("questions take one click, and piles are typed or sent as a file", async ({ page, seed, expectedErrors }) => {
  expectedErrors.push(REFUSED);
  const rows = ["07:00", "07:10"].flatMap((time) =>
    [AWKWARD_NAME, "颍上西", "Ramp"].map((station) => `3/4/2024 ${time},${station},fast,90`),
  );
  const file = csv("<b>&amp;.csv", ["time,station,speed,mean", ...rows]);
  const extent = page.getByRole("region", { name: "Extent" });
  await page.goto(`/corridors/${(await seed.corridor()).id}`);
  await page.getByLabel("Traffic files").setInputFiles(file);
  await expect(page.getByRole("alert")).toContainText("<b>&amp;.csv");
  await button(page, "km/h").press("Enter");

  await page.getByLabel(`pile of ${AWKWARD_NAME}`).fill("K11+000");
  await page.getByLabel("pile of 颍上西").fill("far away");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("far away");
  await expectAccessible(page);
  await page.getByLabel("pile of 颍上西").fill("K14+500");
  await button(page, "Use these piles").click();
  await expect(page.getByRole("alert")).toContainText("fast");
  await page.getByRole("heading", { name: "Correct it" }).click();
  await page.getByLabel("Speed column").fill("mean");
  await page.keyboard.press("Enter");
  await button(page, "3 April 2024").click();
  await expect(extent).toContainText(/2024-04-03.*K11\+000 to K14\+500/);
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText("Ramp");

  // Nothing is stored that the preview has not shown.
  await page.getByLabel("pile of Ramp").fill("K15+000");
  await expect(button(page, "Add the dataset")).toBeDisabled();
  await page.getByLabel("More files").setInputFiles(await saved(button(page, "Download the table")));
  await expect(extent).toContainText("K11+000 to K15+000, 3 stations");
  await page.getByLabel("Name", { exact: true }).fill(AWKWARD_NAME);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Traffic data" })).toContainText(AWKWARD_NAME);
});

test("a simulator's run is marked as simulated, and its preview fits a phone", async ({ page, seed }) => {
  const intervals = [0, 300].map(
    (begin) => `<interval begin="${begin}" end="${begin + 300}" id="a" nVehContrib="50" flow="600" speed="25"/>`,
  );
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`/corridors/${(await seed.corridor()).id}`);
  await page
    .getByLabel("Traffic files")
    .setInputFiles([csv("out.xml", ["<detector>", ...intervals, "</detector>"]), csv("a.csv", ["name,km", "a,13"])]);
  await expect(page.getByRole("heading", { name: "What was read Simulated" })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await button(page, "Add the dataset").click();
  await expect(page.getByRole("region", { name: "Traffic data" })).toContainText(/out\.xml Simulated.*1 run/);
});

test("every template loads as it is", async ({ page }) => {
  const template = (of: string) => saved(button(page, `Template for ${of}`));
  await page.goto("/?new");
  await page.getByLabel("Name").fill("From templates");
  await page.getByLabel("Piles are in").selectOption("Miles");
  await page.getByLabel("Start pile").fill("8");
  await page.getByLabel("End pile").fill("9");
  await page.getByLabel("Markers").setInputFiles(await template("markers"));
  await button(page, "Create the corridor").click();
  for (const [title, of] of [
    ["Fixed sensors", "sensors"],
    ["Ramps and places", "places"],
  ] as const) {
    await page.getByRole("heading", { name: title }).click();
    await page.getByLabel(`${title} file`).setInputFiles(await template(of));
    await expect(page.getByRole("table", { name: title }).getByRole("rowheader")).toHaveCount(2);
  }
  await page.getByLabel("Traffic files").setInputFiles(await template("readings"));
  await expect(page.getByText("Found 8 readings.")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByText("Add detector readings next.")).toBeVisible();
});
