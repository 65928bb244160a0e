import { expect } from "@playwright/test";
import type { Simulation } from "../../src/api/types";
import { formatNumber } from "../../src/text/format";
import { AWKWARD_NAME } from "../support/files";
import { button, expectAccessible, REFUSED, test } from "../support/test";

test("a road with no data is simulated, and planned for", async ({ page, seed, expectedErrors }) => {
  expectedErrors.push(REFUSED);
  const corridor = await seed.corridor({ end: "K11+000" });
  await page.goto(`/corridors/${corridor.id}`);
  await button(page, "No data? Simulate the traffic").click();
  const form = page.getByRole("form", { name: "New simulation" });
  await expect(form.getByRole("textbox")).toHaveCount(3);
  await form.getByLabel("Vehicles entering").fill("3,400");
  await form.getByLabel("Days to simulate").fill("1");
  await form.getByText("More or fewer lanes").click();
  await button(form, "Add a stretch").click();
  const stretch = form.getByRole("group", { name: "stretch 1" });
  await expect(stretch.getByLabel("From pile")).toBeFocused();
  await stretch.getByLabel("From pile").fill("K10+400");
  await stretch.getByLabel("To pile").fill("K99+000");
  await stretch.getByLabel("Lanes").fill("1");
  await form.getByText("trucks, speeds").click();
  await form.getByLabel("Name of the dataset").fill(AWKWARD_NAME);
  await button(form, "Simulate").click();
  await expect(stretch.getByLabel("To pile")).toHaveAccessibleDescription(/K99\+000/);
  await stretch.getByLabel("To pile").fill("K10+700");
  await expect(page.getByRole("img", { name: "Sketch of the road: 2, then 1, then 2 lanes" })).toBeVisible();
  await expect(page.getByRole("img", { name: "Vehicles entering, hour by hour: 3,400" })).toBeVisible();
  await expectAccessible(page);

  await button(form, "Simulate").click();
  await expect(page.getByRole("img", { name: /^Speeds, Run 1/ })).toBeVisible();
  const [made] = await seed.get<Simulation[]>(`/corridors/${corridor.id}/simulations`);
  // One lane cannot carry that demand, so the queue reaches the road's start.
  const { notEntered = 0, teleported = 0 } = made?.runs[0]?.report ?? {};
  expect(notEntered).toBeGreaterThan(0);
  await expect(page.getByRole("table", { name: "Vehicles, run by run" }).getByRole("cell")).toContainText([
    formatNumber(notEntered),
    formatNumber(teleported),
  ]);
  await expect(page.getByRole("region", { name: "Outcome" })).toContainText(made?.warnings[0] ?? "a warning");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`${AWKWARD_NAME} Simulated`);
  await page.setViewportSize({ width: 390, height: 768 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(page);

  await button(page, "Plan with this data").click();
  await expect(page.getByLabel("How many mobile sensors?")).toBeFocused();
  await page.keyboard.type("2");
  await page.keyboard.press("Enter");
  await expect(page.getByText(`Data: ${AWKWARD_NAME} Simulated`).first()).toBeVisible();
  await expect(page.getByRole("region", { name: "Result" })).toContainText("With 2 mobile sensors");
});

test("the paper's case is a preset, and a simulation outlives a reload and can be stopped", async ({ page, seed }) => {
  const corridor = await seed.corridor();
  await page.goto(`/corridors/${corridor.id}?simulation=new`);
  await page.getByLabel("Start from").selectOption({ index: 1 });
  await expect(page.getByLabel("Vehicles entering", { exact: false }).first()).toHaveValue("2520 2678 2625 2436 1837");
  await button(page, "Simulate").click();
  await expect(page.getByRole("progressbar", { name: "Simulated so far" })).toBeVisible();
  await page.reload();
  await button(page, "Stop").click();
  await expect(page.getByRole("region", { name: "Outcome" })).toContainText("Stopped");
  await button(page, "Change and rerun").click();
  await expect(page.getByLabel("Start from")).toHaveValue(/paper/i);
});

test("without a simulator the page says what is missing", async ({ page, seed }) => {
  const reason = "SUMO is not installed. Install it, and start Waypost again.";
  await page.route("**/api/v1/simulator", (route) => route.fulfill({ json: { available: false, reason } }));
  await page.goto(`/corridors/${(await seed.corridor()).id}`);
  await button(page, "No data? Simulate the traffic (not set up)").click();
  await expect(page.getByText(reason)).toBeVisible();
  await expect(page.getByRole("form")).toHaveCount(0);
});
