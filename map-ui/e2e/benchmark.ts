import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, type Page } from "@playwright/test";
import { markers, readings } from "./support/files";
import { test } from "./support/test";

const ASSETS = join(import.meta.dirname, "../target/classes/META-INF/resources/assets");
const LENGTH_KM = 191;

function report(name: string, timesMs: number[], aimMs: number): void {
  const sorted = timesMs.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.floor((sorted.length - 1) * share)]?.toFixed(0);
  const spread = `first ${timesMs[0]?.toFixed(0)}, median ${at(0.5)}, 95th percentile ${at(0.95)}, worst ${at(1)}`;
  console.log(`${name}: ${spread} ms over ${timesMs.length} runs (aim: under ${aimMs} ms)`);
}

/** From the start of the navigation to the first frame with the sentence, all sensors and the road's colours. */
async function timeOpening(page: Page, address: string): Promise<number> {
  await page.goto(address, { waitUntil: "commit" });
  await page.waitForFunction(() => {
    const dots = document.querySelectorAll(".pin-mobile .pin-dot");
    const canvas = document.querySelector<HTMLCanvasElement>(".map-cells");
    if (dots.length < 30 || !canvas || !document.querySelector(".lead")) return false;
    const [dot, box] = [dots[15]?.getBoundingClientRect(), canvas.getBoundingClientRect()];
    return dot && canvas.getContext("2d")?.getImageData(dot.x + 5 - box.x, dot.y + 5 - box.y, 1, 1).data[3];
  });
  return page.evaluate(() => performance.now());
}

/** From the slider's event until the frame that shows it has been rendered, for every period in turn. */
function timePeriods(page: Page): Promise<number[]> {
  return page.getByRole("slider", { name: "Period" }).evaluate(async (slider: HTMLInputElement) => {
    const rendered = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const timesMs: number[] = [];
    for (let period = 2; period <= Number(slider.max); period++) {
      await rendered();
      const start = performance.now();
      slider.value = String(period);
      slider.dispatchEvent(new Event("input"));
      await rendered();
      timesMs.push(performance.now() - start);
    }
    return timesMs;
  });
}

test("1,910 cells, 144 periods, 30 sensors", async ({ page, seed }, { outputDir }) => {
  const corridor = await seed.corridor({
    name: "Long road",
    end: `K${10 + LENGTH_KM}+000`,
    markers: markers(LENGTH_KM),
  });
  const dataset = await seed.dataset(corridor, readings({ length: LENGTH_KM, days: 1, fromHour: 0, hours: 24 }));
  const solve = await seed.solve(dataset, { mobileSensors: 30, seconds: 10 });
  expect([corridor.cellCount, solve.periods.length]).toEqual([1910, 144]);

  const openingsMs = [];
  for (let run = 0; run < 5; run++) openingsMs.push(await timeOpening(page, `/solves/${solve.id}`));
  report("Opening the result", openingsMs, 2000);
  for (const overlay of ["fused", "true"]) {
    await timeOpening(page, `/solves/${solve.id}?overlay=${overlay}`);
    await page.waitForLoadState("networkidle");
    report(`Changing the period, ${overlay} speed`, await timePeriods(page), 50);
  }
  await page.screenshot({ path: join(outputDir, "long-road.png") });

  const scripts = (await readdir(ASSETS)).filter((name) => name.endsWith(".js"));
  const sizes = await Promise.all(scripts.map(async (name) => gzipSync(await readFile(join(ASSETS, name))).length));
  console.log(`Scripts: ${(sizes.reduce((sum, size) => sum + size) / 1000).toFixed(0)} KB gzipped (aim: under 300 KB)`);
});
