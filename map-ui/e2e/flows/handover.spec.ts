import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Stay } from "../../src/api/types";
import { AWKWARD_NAME } from "../support/files";
import { button, diagramPoint, expectAccessible, openSolve, test } from "../support/test";

async function download(page: Page, control: Locator): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await file.path());
}

test("the plan leaves as tables and as a picture", async ({ page, seed }) => {
  await openSolve(page, await seed.knownPlan(await seed.road()));
  const link = (name: string) => page.getByRole("link", { name, exact: true });
  expect((await download(page, link("CSV"))).toString()).toMatch(/^\uFEFF.*K10\+950.*K12\+950.*K15\+450/s);
  expect((await download(page, link("Excel"))).toString("latin1", 0, 2)).toBe("PK");
  expect(JSON.parse((await download(page, link("GeoJSON"))).toString()).features).toHaveLength(3);
  const image = await download(page, button(page, "Diagram image"));
  expect([image.toString("latin1", 1, 4), image.readUInt32BE(16)]).toEqual(["PNG", 2400]);
});

test("the crew sheet prints a page for each sensor, with its stays and a map", async ({ page, seed }) => {
  const solve = await seed.solve(await seed.road());
  await openSolve(page, solve);
  await page.getByRole("link", { name: "Crew sheet" }).click();
  const stays = await seed.get<Stay[]>(`/solves/${solve.id}/stays`);
  for (const sensor of [1, 2, 3]) {
    const sheet = page.getByRole("article", { name: `Sensor ${sensor}` });
    const own = stays.filter((stay) => stay.sensor === sensor);
    await expect(sheet.locator("tbody tr")).toContainText(own.map(({ from, to, pile }) => `${from}–${to}${pile}`));
    await expect(sheet.getByRole("img", { name: /^Map/ })).toBeVisible();
  }
  await expectAccessible(page);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);

  await page.reload();
  await page.getByRole("link", { name: "Back to the plan" }).click();
  await expect(page.getByRole("region", { name: "Result" })).toBeVisible();
});

test("users' text stays text", async ({ page, seed }) => {
  const solve = await seed.solve(await seed.road(AWKWARD_NAME), { name: AWKWARD_NAME });
  const response = await page.goto(`/solves/${solve.id}`);
  expect(response?.headers()["content-security-policy"]).toContain("default-src 'self'");
  const expectLiteral = async (locator: Locator) => {
    await expect(locator).toContainText(AWKWARD_NAME);
    await expect(page.locator("b")).toHaveCount(0);
  };
  await expectLiteral(page.getByRole("heading", { level: 1 }));
  await expectLiteral(page.locator(".back"));
  await expect(page).toHaveTitle(`${AWKWARD_NAME} · ${AWKWARD_NAME} · Waypost`);

  await page.getByRole("img", { name: `Fixed sensor ${AWKWARD_NAME} at K11+550` }).hover();
  await expectLiteral(page.getByRole("tooltip"));
  const ramp = await diagramPoint(page, 0.5, 30.5 / 60);
  await page.mouse.move(ramp.x, ramp.y);
  await expect(page.getByRole("tooltip")).toContainText("cell 31");
  await expectLiteral(page.getByRole("tooltip"));

  await button(page, `Delete plan ${AWKWARD_NAME}`).click();
  await expectLiteral(page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Crew sheet" }).click();
  await expectLiteral(page.getByRole("article").first());
});
