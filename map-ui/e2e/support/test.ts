import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page, type Request } from "@playwright/test";
import { Seed } from "./seed";

const BLANK_TILE = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>';

interface Fixtures {
  seed: Seed;
  /** Requests for tiles, all answered by a stub. */
  tiles: Request[];
  /** Chromium logs every refused request as an error. A test that provokes one names it here. */
  expectedErrors: RegExp[];
}

export const test = base.extend<Fixtures>({
  baseURL: process.env.E2E_URL,
  seed: ({ request }, use) => use(new Seed(request)),
  tiles: [
    async ({ context }, use) => {
      const requests: Request[] = [];
      await context.route(/^https:/, (route) => {
        requests.push(route.request());
        return route.fulfill({ contentType: "image/svg+xml", body: BLANK_TILE });
      });
      await use(requests);
    },
    { auto: true },
  ],
  expectedErrors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      const expected: RegExp[] = [];
      page.on("pageerror", (error) => errors.push(String(error.stack)));
      page.on("console", (message) => {
        if (message.type() === "error") errors.push(`${message.text()} ${message.location().url}`);
      });
      await use(expected);
      expect(errors.filter((error) => !expected.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});

export const REFUSED = /status of 4\d\d .*\/api\/v1\//;

export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join("\n")}`)).toEqual([]);
}

export async function centreOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on show`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole("button", { name, exact: true });
}

/** The file that a button saves, ready to upload. */
export async function saved(control: Locator) {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), mimeType: "text/csv", buffer: await readFile(await download.path()) };
}

export function mobileSensor(page: Page, number: number): Locator {
  return page.getByRole("slider", { name: `Mobile sensor ${number}`, exact: true });
}

export function periodSlider(page: Page): Locator {
  return page.getByRole("slider", { name: "Period" });
}

/** The colour that a canvas has at a point of the window, as [red, green, blue, alpha]. */
export function colourAt(canvas: Locator, point: { x: number; y: number }): Promise<number[]> {
  return canvas.evaluate((element: HTMLCanvasElement, { x, y }) => {
    const box = element.getBoundingClientRect();
    return [...(element.getContext("2d")?.getImageData(x - box.x, y - box.y, 1, 1).data ?? [])];
  }, point);
}

/** Waits until the road has its colours under the first mobile sensor. */
export async function expectColouredRoad(page: Page): Promise<void> {
  const dot = page.locator(".pin-mobile .pin-dot").first();
  await expect.poll(async () => (await colourAt(page.locator(".map-cells"), await centreOf(dot)))[3]).toBe(255);
}

export async function openSolve(page: Page, solve: { id: string }, query = ""): Promise<void> {
  await page.goto(`/solves/${solve.id}${query}`);
  await expectColouredRoad(page);
}

/** A point of the diagram's plot, in shares of its width from the left and of its height from the bottom. */
export async function diagramPoint(page: Page, across: number, up: number): Promise<{ x: number; y: number }> {
  const box = await page.locator(".diagram-surface").boundingBox();
  if (!box) throw new Error("The diagram is not on show");
  return { x: box.x + box.width * across, y: box.y + box.height * (1 - up) };
}
