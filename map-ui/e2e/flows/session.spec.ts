import { expect } from "@playwright/test";
import { AWKWARD_NAME } from "../support/files";
import { button, expectAccessible, expectColouredRoad, mobileSensor, openSolve, REFUSED, test } from "../support/test";

// The local product has no sign-in and one ready worker, so these tests answer the routes concerned themselves.

test("a viewer may look and try, and is offered nothing that stores", async ({ page, seed }) => {
  const solve = await seed.knownPlan(await seed.road());
  await page.route("**/api/v1/session", (route) =>
    route.fulfill({ json: { signedIn: true, userName: AWKWARD_NAME, canPlan: false } }),
  );
  const storing = page.getByRole("button", {
    name: /^(Rename|Delete|Save|New plan|Find the plan)/,
    includeHidden: true,
  });
  await openSolve(page, solve, "?period=12");
  await expect(page.getByRole("banner")).toContainText(AWKWARD_NAME);
  await expect(page.getByRole("link", { name: "Sign out" })).toHaveAttribute("href", "/sign-out");
  await expect(page.getByText("View only")).toHaveCount(1);
  await mobileSensor(page, 2).press("PageUp");
  await expect(page.getByRole("form", { name: "Your adjustment" })).toContainText("of error per period");
  await expect(storing).toHaveCount(0);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Test road" }).click();
  await expect(page.getByRole("link", { name: "Known" })).toBeVisible();
  await expect(storing.or(page.locator("input[type=file]")).or(page.getByText("New corridor"))).toHaveCount(0);
});

test("an ended session leaves the plan on show, and offers to sign in again", async ({
  page,
  seed,
  expectedErrors,
}) => {
  expectedErrors.push(REFUSED);
  await openSolve(page, await seed.solve(await seed.road()));
  await page.route("**/overlay?*", (route) => route.fulfill({ status: 401 }), { times: 1 });
  await page.getByRole("radio", { name: "Flow" }).check();
  await expect(page.getByRole("alert")).toContainText("Your session has ended.");
  await expectColouredRoad(page);
  await button(page, "Sign in again").click();
  await expect(page.getByRole("figure", { name: "Legend" })).toContainText("Flow");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a queued solve says what it waits for", async ({ page, seed }) => {
  const solve = await seed.solve(await seed.road());
  const queued = { status: "queued", plan: null, evaluation: null, convergence: [] };
  let waiting = { ahead: 2, workerStarting: false };
  await page.route(`**/api/v1/solves/${solve.id}`, (route) => route.fulfill({ json: { ...solve, ...queued } }));
  await page.route("**/events", (route) => {
    const event = { status: "queued", elapsedS: 0, plan: null, waiting };
    return route.fulfill({ contentType: "text/event-stream", body: `data: ${JSON.stringify(event)}\n\n` });
  });
  await page.goto(`/solves/${solve.id}`);
  await expect(page.getByText("Waiting, with 2 plans ahead…")).toBeVisible();
  waiting = { ahead: 0, workerStarting: true };
  await expect(page.getByText("A worker is starting…")).toBeVisible();
});
