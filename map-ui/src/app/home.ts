import { effect } from "@preact/signals";
import { api, bodyOf } from "../api/client";
import { findSlowestPeriod } from "../overlay/slowest";
import { amend, page, pageView } from "../state/navigation";
import { resource } from "../state/resource";
import type { View } from "../state/view";

/** A plan at its most telling: its sensors on the true speeds, while the queue is at its worst. */
async function viewAtWorst(id: string, signal: AbortSignal): Promise<View> {
  const params = { path: { id }, query: { kind: "true" as const } };
  const { values } = await bodyOf(api.GET("/api/v1/solves/{id}/overlay", { params, signal }));
  return { ...pageView("solve", id), overlay: "true", period: findSlowestPeriod(values) };
}

/** The home page is the newest corridor's newest plan, else that corridor, else the form for a first one. */
export const landing = resource(
  () => page.value === "home" || null,
  async (_, signal) => {
    const [newest] = await bodyOf(api.GET("/api/v1/corridors", { signal }));
    if (!newest) return pageView("new-corridor");
    const plans = await bodyOf(api.GET("/api/v1/solves", { params: { query: { corridorId: newest.id } }, signal }));
    const plan = plans.find(({ errorSPerPeriod }) => errorSPerPeriod !== null);
    return plan ? viewAtWorst(plan.id, signal) : pageView("corridor", newest.id);
  },
);

effect(() => {
  if (landing.data.value) amend(landing.data.value);
});
