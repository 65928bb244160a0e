import { expect } from "@playwright/test";
import { PLACES, readings } from "../support/files";
import {
  button,
  centreOf,
  expectAccessible,
  expectColouredRoad,
  mobileSensor,
  openSolve,
  periodSlider,
  REFUSED,
  test,
} from "../support/test";

test("things are renamed, and deleted after saying what goes with them", async ({ page, seed, expectedErrors }) => {
  const dataset = await seed.road("Old road");
  const doomed = await seed.solve(dataset, { name: "Old plan" });
  await seed.solve(dataset, { name: "Kept" });
  await seed.study(doomed, [1, 2]);
  const dialog = page.getByRole("dialog");
  async function rename(what: string, name: string): Promise<void> {
    await button(page, `Rename ${what}`).press("Enter");
    await page.keyboard.type(name);
    await page.keyboard.press("Enter");
    await expect(dialog).toHaveCount(0);
  }
  async function remove(what: string, warning: string): Promise<void> {
    await button(page, `Delete ${what}`).click();
    await expect(dialog).toContainText(warning);
    await button(dialog, "Delete").click();
    await expect(dialog).toHaveCount(0);
  }

  await openSolve(page, doomed);
  await rename("plan Old plan", "Doomed");
  await remove("plan Doomed", "the other plans and any studies stay");
  await expect(page.getByRole("region", { name: "Plans for this corridor" }).getByRole("link")).toHaveText(["Kept"]);

  await rename("corridor Old road", "合淮阜");
  await expect(page.getByRole("heading", { name: "合淮阜" })).toBeVisible();
  await button(page, "Delete corridor 合淮阜").click();
  await expect(dialog).toContainText("1 dataset go with it. So does the work done on them: 1 plan and 1 study");
  await expectAccessible(page);
  await button(dialog, "Cancel").click();

  await rename("dataset Mornings", "March");
  await remove("dataset March", "Its 624 readings go with it. So does the work done on them: 1 plan and 1 study");
  await expect(page.getByText("Add detector readings next.")).toBeVisible();
  await page.getByRole("heading", { name: "Fixed sensors" }).click();
  await remove("the fixed sensors", "Plans already made keep");
  await expect(page.getByRole("img", { name: /^Fixed sensor/ })).toHaveCount(0);
  await remove("corridor 合淮阜", "go with it");
  await expect(page.getByRole("option", { name: "合淮阜" })).toHaveCount(0);

  expectedErrors.push(REFUSED);
  await page.goto(`/solves/${doomed.id}`);
  await expect(page.getByRole("heading", { name: "No such plan" })).toBeVisible();
});

test("reload and Back keep the view", async ({ page, seed }) => {
  await openSolve(page, await seed.knownPlan(await seed.road("Kept road")));
  await page.getByRole("radio", { name: "Difference" }).check();
  await page.getByLabel("Day").selectOption("2024-03-05");
  await page.getByRole("tab", { name: "Sections" }).click();
  await page.getByRole("button", { name: /^2\. K/ }).click();
  await periodSlider(page).fill("7");
  await button(page, "Zoom in").click();
  await expect(page).toHaveURL(/period=7.*map=/);
  const before = await centreOf(mobileSensor(page, 2));

  async function expectSameView(): Promise<void> {
    await expect(page.getByRole("heading", { name: "Section 2 of 3" })).toBeVisible();
    await expect(page.getByRole("radio", { name: "Difference" })).toBeChecked();
    await expect(page.getByLabel("Day")).toHaveValue("2024-03-05");
    await expect(periodSlider(page)).toHaveValue("7");
    const drift = async () => {
      const now = await centreOf(mobileSensor(page, 2));
      return Math.hypot(now.x - before.x, now.y - before.y);
    };
    await expect.poll(drift).toBeLessThan(5);
  }
  await page.reload();
  await expectSameView();
  await page.getByRole("link", { name: "Kept road" }).click();
  await expect(page.getByRole("heading", { name: "Traffic data" })).toBeVisible();
  await page.goBack();
  await expectSameView();
  await page.goBack();
  await expect(page.getByRole("table", { name: "Sections" })).toBeVisible();
});

test("an upload shows its progress", async ({ page, seed }) => {
  await page.goto(`/corridors/${(await seed.corridor()).id}`);
  await page.route("**/datasets{,/preview}", async (route) => {
    if (route.request().method() === "POST")
      await expect(page.getByRole("progressbar", { name: "Upload" })).toBeVisible();
    await route.continue();
  });
  await page.getByLabel("Traffic files").setInputFiles(readings());
  await button(page, "Add the dataset").click();
  await expect(page.getByText("None yet. Type a number of sensors")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);

  await page.getByRole("heading", { name: "Ramps and places" }).click();
  await page.getByLabel("Ramps and places file").setInputFiles(PLACES);
  await expect(page.getByRole("row", { name: "Mill Road K12+550" })).toBeVisible();
});

test("a lost connection is shown, and heals", async ({ page, context, seed, expectedErrors }) => {
  expectedErrors.push(/net::ERR_(INTERNET_DISCONNECTED|CONNECTION_RESET)/);
  await openSolve(page, await seed.solve(await seed.road()));
  await context.setOffline(true);
  await page.getByRole("radio", { name: "True speed" }).check();
  await expect(page.getByRole("alert")).toHaveText("Connection lost. Trying again…");
  await expectColouredRoad(page);
  await context.setOffline(false);
  await expect(page.getByRole("figure", { name: "Legend" })).toContainText("True speed");
  await expect(page.getByRole("alert")).toHaveCount(0);

  // A broken stream of progress is taken up again.
  await page.route("**/events", (route) => route.abort("connectionreset"), { times: 1 });
  await button(page, "New plan").click();
  await page.getByText("More", { exact: true }).click();
  await page.getByLabel("Search for").fill("3");
  await page.getByLabel("How many mobile sensors?").fill("8");
  await button(page, "Find the plan").click();
  await expect(page.getByRole("region", { name: "Result" })).toContainText("8 mobile sensors");
});

test("nothing spills sideways on a tablet or a phone", async ({ page, seed }) => {
  const solve = await seed.solve(await seed.road(`A long name: ${"Huainan".repeat(9)}`));
  await openSolve(page, solve);
  const spill = () =>
    page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll(".panel, .dock-bar")].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    );
  for (const width of [1024, 390]) {
    await page.setViewportSize({ width, height: 768 });
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await expect.poll(spill).toEqual([0, 0, 0]);
    }
  }
  await expectAccessible(page);
});
