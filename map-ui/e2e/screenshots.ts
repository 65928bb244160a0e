import { join } from "node:path";
import { expect } from "@playwright/test";
import type { Corridor, Dataset } from "../src/api/types";
import { readings } from "./support/files";
import { button, expectColouredRoad, test } from "./support/test";

const PICTURES = join(import.meta.dirname, "../../docs/images");

test("the README's picture of the demo, and the guide's of its study and of rules", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  async function shoot(name: string): Promise<void> {
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.fonts.ready);
    await page.screenshot({ path: join(PICTURES, name) });
  }
  await page.goto("/?base=off");
  await expectColouredRoad(page);
  await expect(button(page, "See the study")).toBeVisible();
  await shoot("workbench.png");

  await page.setViewportSize({ width: 1440, height: 760 });
  await button(page, "See the study").click();
  await expect(page.getByRole("table", { name: "The study's plans" })).toBeVisible();
  await page.getByRole("radio", { name: "Fused speed" }).check();
  await expect(page.getByRole("figure", { name: "Legend" })).toContainText("Fused speed");
  await shoot("study.png");

  await button(page, "New plan").click();
  await page.getByText("More", { exact: true }).click();
  await page.getByLabel("How much to move").selectOption("checked");
  await page.getByLabel("Least stay").fill("30");
  await page.getByLabel("No sensor may stand at").fill("K238+050 to K238+850; K241+550 to K241+950");
  await page.getByLabel("Pin a sensor at").fill("K240+050");
  await page.getByLabel("Least spacing").fill("0.5");
  await page.getByRole("group", { name: "Moves" }).evaluate((moves) => moves.scrollIntoView());
  await shoot("rules.png");
});

test("each view at three sizes, for a look", async ({ page, seed }, { outputDir }) => {
  const corridor = (await seed.get<Corridor[]>("/corridors")).find(({ name }) => name.startsWith("He-huai-fu"));
  const datasets = await seed.get<Dataset[]>(`/corridors/${corridor?.id}/datasets`);
  const congested = datasets.find(({ name }) => /congested/i.test(name));
  if (!congested) throw new Error("The demo has no congested dataset");
  const other = await seed.solve(congested, { mobileSensors: 4, seconds: 2 });
  const solve = await seed.solve(congested, { mobileSensors: 12, seconds: 3 });

  await page.emulateMedia({ reducedMotion: "reduce" });
  const views = {
    result: "",
    sensors: "&tab=sensors",
    sections: "&tab=sections",
    section: "&tab=sections&section=3&overlay=difference",
    compare: `&tab=compare&compare=${other.id}&overlay=flow`,
  };
  for (const [width, height] of [
    [1440, 900],
    [1024, 768],
    [390, 844],
  ] as const) {
    const shoot = (name: string) => page.screenshot({ path: join(outputDir, `${name}-${width}.png`), fullPage: true });
    await page.setViewportSize({ width, height });
    for (const [name, query] of Object.entries(views)) {
      await page.goto(`/solves/${solve.id}?base=off&period=14${query}`, { waitUntil: "networkidle" });
      await expectColouredRoad(page);
      await shoot(name);
    }
    for (const [name, path] of Object.entries({
      corridor: `/corridors/${solve.corridorId}?base=off`,
      "new-corridor": "/?new",
      "crew-sheet": `/solves/${solve.id}/crew-sheet`,
    })) {
      await page.goto(path, { waitUntil: "networkidle" });
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
      await shoot(name);
    }
  }
});

test("the guide's picture of an import", async ({ page, seed }) => {
  await page.setViewportSize({ width: 1440, height: 760 });
  await page.goto(`/corridors/${(await seed.corridor({ name: "Ring road, eastbound" })).id}`);
  const file = readings({ days: 6, hours: 3 });
  // One station is silent for an hour.
  file.buffer = Buffer.from(file.buffer.toString().replace(/^2024-03-05 08:\d0,14,.*\n/gm, ""));
  await page.getByLabel("Traffic files").setInputFiles(file);
  await expect(page.getByRole("img", { name: /^Speeds/ })).toHaveCount(6);
  await page.getByRole("heading", { name: "Correct it" }).click();
  await page.screenshot({ path: join(PICTURES, "import.png") });
});

test("the guide's picture of a simulation", async ({ page, seed }) => {
  await page.setViewportSize({ width: 1440, height: 830 });
  const { id } = await seed.corridor({ name: "Ring road, eastbound", end: "K13+000" });
  const made = await seed.simulate(id, {
    name: "Morning peak",
    lanes: 2,
    demandVph: [2000, 900],
    runs: 3,
    laneChanges: [{ from: "K12+300", to: "K13+000", lanes: 1 }],
    ramps: [
      { kind: "exit", pile: "K10+500", volumeVph: [200] },
      { kind: "entrance", pile: "K11+000", volumeVph: [300] },
    ],
  });
  await page.goto(`/corridors/${id}?simulation=${made.id}`);
  await expect(page.getByRole("img", { name: /^Speeds/ })).toHaveCount(3, { timeout: 110_000 });
  await page.screenshot({ path: join(PICTURES, "simulation.png") });
});
