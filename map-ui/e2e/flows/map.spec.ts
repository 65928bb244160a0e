import { expect, type Page } from "@playwright/test";
import { markers, readings } from "../support/files";
import {
  button,
  centreOf,
  colourAt,
  diagramPoint,
  expectColouredRoad,
  mobileSensor,
  openSolve,
  periodSlider,
  test,
} from "../support/test";

/** Records what the page writes on its canvases, which no locator can see. */
async function watchCanvasText(page: Page): Promise<() => Promise<string[]>> {
  await page.addInitScript(() => {
    const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...area) {
      this.canvas.dataset.text = "";
      clearRect.apply(this, area);
    };
    CanvasRenderingContext2D.prototype.fillText = function (...words) {
      this.canvas.dataset.text += `${words[0]}\n`;
      fillText.apply(this, words);
    };
  });
  return async () => (await page.locator(".map-signs").getAttribute("data-text"))?.split("\n") ?? [];
}

test("the map has places, a scale, and pile labels that thin out with the zoom", async ({ page, seed }) => {
  const readSigns = await watchCanvasText(page);
  await openSolve(page, await seed.knownPlan(await seed.road()));
  await expect.poll(readSigns).toEqual(expect.arrayContaining(["Mill Road", "K11+000", "K15+000"]));
  await expect(page.locator(".leaflet-control-scale")).toHaveText(/\d k?m$/);
  const countPiles = async () => (await readSigns()).filter((text) => /^K\d/.test(text)).length;
  const whole = await countPiles();

  await button(page, "Zoom out").click();
  await expect.poll(countPiles).toBeLessThan(whole);
  await expect(page).toHaveURL(/map=/);
  await button(page, "Show the whole corridor").click();
  await expect.poll(countPiles).toBe(whole);
});

test("each overlay shows the server's value for the day, period and cell", async ({ page, seed }) => {
  const solve = await seed.knownPlan(await seed.road());
  await openSolve(page, solve, "?period=4");
  await expect(page.getByLabel("Day")).toHaveValue("2024-03-07");
  await page.getByLabel("Day").selectOption("2024-03-05");

  for (const [kind, name, legend, digits] of [
    ["true", "True speed", "True speed, km/h", 1],
    ["difference", "Difference", "Fused minus true, km/h", 1],
    ["flow", "Flow", "Flow, veh/h", 0],
    ["fused", "Fused speed", "Fused speed, km/h", 1],
  ] as const) {
    await page.getByRole("radio", { name }).check();
    await expect(page.getByRole("figure", { name: "Legend" })).toContainText(legend);
    const { values } = await seed.get<{ values: number[][] }>(
      `/solves/${solve.id}/overlay?kind=${kind}&day=2024-03-05`,
    );
    const size = Math.abs(values[3]?.[29] ?? Number.NaN);
    await mobileSensor(page, 2).hover();
    await expect(page.getByRole("tooltip")).toContainText("K12+950 · cell 30 · 07:30–07:40");
    await expect(page.getByRole("tooltip")).toContainText(
      size.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    );
  }
});

test("a jam is red on the map and in the diagram, and free flow is blue", async ({ page, seed }) => {
  await openSolve(page, await seed.knownPlan(await seed.road()), "?overlay=true");
  const firstSensor = await centreOf(page.locator(".pin-mobile .pin-dot").first());
  const hue = ([red = 0, , blue = 0]: number[]) => (red > blue ? "red" : "blue");
  expect(hue(await colourAt(page.locator(".map-cells"), firstSensor))).toBe("red");
  await periodSlider(page).fill("12");
  await expect.poll(async () => hue(await colourAt(page.locator(".map-cells"), firstSensor))).toBe("blue");

  const diagram = page.getByRole("img", { name: /^Time-space/ });
  expect(hue(await colourAt(diagram, await diagramPoint(page, 0.04, 0.21)))).toBe("red");
  expect(hue(await colourAt(diagram, await diagramPoint(page, 0.04, 0.82)))).toBe("blue");
});

test("a road in miles reads in mph, and without counts offers no flow", async ({ page, seed }) => {
  const corridor = await seed.corridor({ unit: "mi", start: "10", end: "16", markers: markers(6, "milepost") });
  const dataset = await seed.dataset(corridor, readings({ days: 1, header: "time,milepost,speed_mph" }));
  await openSolve(page, await seed.knownPlan(dataset), "?overlay=true");
  await mobileSensor(page, 3).hover();
  await expect(page.getByRole("tooltip")).toContainText(/6\d\.\d mph/);
  await expect(page.getByRole("radio", { name: "Flow" })).toBeDisabled();
  await expect(page.locator(".leaflet-control-scale")).toHaveText(/(mi|ft)$/);
  await expect(page.getByText("No. Scored on the data that it was fitted to")).toBeVisible();
});

test("OpenStreetMap tiles carry a referrer and a credit, and can be switched off", async ({
  page,
  seed,
  tiles,
  baseURL,
}) => {
  await openSolve(page, await seed.solve(await seed.road()));
  await expect(page.locator(".leaflet-tile-loaded").first()).toBeAttached();
  for (const tile of tiles) expect(tile.url()).toMatch(/^https:\/\/tile\.openstreetmap\.org\/1\d\/\d+\/\d+\.png$/);
  expect(await tiles[0]?.headerValue("referer")).toBe(`${baseURL}/`);
  await expect(page.getByRole("link", { name: /OpenStreetMap/ })).toBeVisible();

  await button(page, "Base map").click();
  await expect(page.locator(".leaflet-tile")).toHaveCount(0);
  await expectColouredRoad(page);
});

test("on a GCJ-02 base map the road and its sensors shift together", async ({ page, seed }) => {
  const solve = await seed.knownPlan(await seed.road());
  const camera = "?map=32.007_116.031_13";
  await openSolve(page, solve, camera);
  const plain = await centreOf(mobileSensor(page, 2));

  await page.route("**/map-settings", async (route) => {
    await route.fulfill({ json: { ...(await (await route.fetch()).json()), datum: "gcj02", tileUrl: null } });
  });
  await openSolve(page, solve, camera);
  const shifted = await centreOf(mobileSensor(page, 2));
  // Here GCJ-02 lies some 550 m east and 200 m south, and a pixel is 16 m.
  expect(shifted.x - plain.x).toBeGreaterThan(28);
  expect(shifted.x - plain.x).toBeLessThan(40);
  expect(shifted.y - plain.y).toBeGreaterThan(8);
  await expect(button(page, "Base map")).toHaveCount(0);
});

test("leaving the map in the middle of a zoom does no harm", async ({ page, seed }) => {
  await page.goto(`/corridors/${(await seed.corridor()).id}`);
  await button(page, "Zoom in").evaluate(async (zoom: HTMLElement) => {
    zoom.click();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    document.querySelector<HTMLElement>("a[href*=new]")?.click();
    await new Promise((resolve) => setTimeout(resolve, 600));
  });
  await expect(page).toHaveURL(/\?new=corridor$/);
});
