import { expect } from "@playwright/test";
import type { Solve } from "../../src/api/types";
import { button, colourAt, diagramPoint, expectAccessible, REFUSED, test } from "../support/test";

test("More speaks a planner's words, and the server gets cells", async ({ page, seed, expectedErrors }) => {
  expectedErrors.push(REFUSED);
  await page.goto(`/corridors/${(await seed.road()).corridorId}`);
  const form = page.getByRole("form", { name: "New plan" });
  await expect(form.getByRole("textbox")).toHaveCount(1);
  await form.getByLabel("How many mobile sensors?").fill("2");
  await form.getByText("More", { exact: true }).click();
  await form.getByLabel("From", { exact: true }).fill("7:20");
  await form.getByLabel("Until").fill("8:40");
  await form.getByLabel("Period").fill("20");
  await form.getByLabel("Days").selectOption("Choose day by day");
  await form.getByRole("radiogroup", { name: "Mon 2024-03-04" }).getByLabel("Skip").check();
  await form.getByLabel("Longest move").fill("0.3");
  await form.getByLabel("No sensor may stand at").fill("K12+050 to K99+000");
  await form.getByLabel("Also use the 2 fixed sensors").uncheck();
  await form.getByLabel("Speeds between stations").selectOption("Blend the nearest two stations");
  await form.getByLabel("Mobile, off by").fill("8");
  await form.getByLabel("Search for").fill("0.2");
  await form.getByLabel("Name of the plan").fill("Careful");

  // A refusal opens the fold to show its field.
  await form.getByText("More", { exact: true }).click();
  await button(page, "Find the plan").click();
  await expect(form.getByLabel("No sensor may stand at")).toBeFocused();
  await expect(form.getByLabel("No sensor may stand at")).toHaveAccessibleDescription(/K99\+000/);
  await expectAccessible(page);
  await form.getByLabel("No sensor may stand at").fill("K12+050 to K12+250; K15+050");
  await button(page, "Find the plan").click();

  await expect(page.getByRole("heading", { name: "Careful" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Rules that it keeps" })).toContainText("Longest move300 m");
  await page.getByRole("heading", { name: "Settings and objective" }).click();
  await expect(page.getByText("Only as much as pays. Only with the traffic")).toBeVisible();
  const { settings, evaluation } = await seed.get<Solve>(new URL(page.url()).pathname);
  expect(settings).toMatchObject({
    from: "07:20",
    to: "08:40",
    periodMinutes: 20,
    fitDays: ["2024-03-05", "2024-03-06"],
    testDays: ["2024-03-07"],
    minStep: 0,
    maxStep: 3,
    closedCells: [21, 22, 23, 51],
    useFixedSensors: false,
    fusion: "mean",
    interpolation: "linear",
    mobileError: 0.08,
  });
  await expect(page.getByRole("region", { name: "Result" })).toContainText(evaluation?.summary ?? "a summary");
});

test("As in the paper sets the paper's way in one click, and says what that costs", async ({ page, seed }) => {
  await page.goto(`/corridors/${(await seed.road()).corridorId}`);
  await page.getByLabel("How many mobile sensors?").fill("2");
  await button(page, "As in the paper").click();
  await expect(page.getByText("That costs accuracy")).toBeVisible();
  await button(page, "Find the plan").click();

  await expect(page.getByRole("table", { name: "Travel-time error per period" }).getByRole("rowheader")).toHaveText([
    "This plan",
    "Best parked layout",
    "Even spacing",
    "Existing sensors",
  ]);
  const { settings, truth } = await seed.get<Solve>(new URL(page.url()).pathname);
  expect(settings).toMatchObject({
    noise: "drawn",
    flowWeight: 1,
    fitDays: ["2024-03-04"],
    minStep: 0,
    maxStep: null,
    fusion: "mean",
    solver: "paper",
  });
  await expect(page.getByText(truth)).toBeVisible();
  await expect(page.getByText("never saw: 3 days, 2024-03-05 to 2024-03-07")).toBeVisible();
});

test("a waiting solve shows no data as grey, and says what to do once stopped", async ({ page, seed, request }) => {
  const dataset = await seed.road();
  const hog = await seed.ask(dataset, { mobileSensors: 8, seconds: 60 });
  try {
    await page.goto(`/solves/${(await seed.ask(dataset, { mobileSensors: 2 })).id}`);
    await expect(page.getByText(/^(Waiting|A worker is starting)/)).toBeVisible();
    const diagram = page.getByRole("img", { name: /^Time-space/ });
    const colour = async () => colourAt(diagram, await diagramPoint(page, 0.5, 0.5));
    await expect.poll(async () => Math.min(...(await colour()))).toBeGreaterThan(210);
    await page.locator(".diagram-surface").hover();
    await expect(page.getByRole("tooltip")).toContainText("No data");

    await button(page, "Stop").click();
    await button(page, "Check the settings and try again").click();
    await expect(page.getByLabel("How many mobile sensors?")).toHaveValue("2");
  } finally {
    await request.post(`/api/v1/solves/${hog.id}/cancel`);
  }
});
