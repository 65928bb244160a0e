import { effect } from "@preact/signals";
import { api, bodyOf } from "../api/client";
import { amend, page, pageView } from "../state/navigation";
import { resource } from "../state/resource";

/** The home page is the newest corridor's newest plan, else that corridor, else the form for a first one. */
export const landing = resource(
  () => page.value === "home" || null,
  async (_, signal) => {
    const [newest] = await bodyOf(api.GET("/api/v1/corridors", { signal }));
    if (!newest) return pageView("new-corridor");
    const plans = await bodyOf(api.GET("/api/v1/solves", { params: { query: { corridorId: newest.id } }, signal }));
    const plan = plans.find(({ errorSPerPeriod }) => errorSPerPeriod !== null);
    return plan ? pageView("solve", plan.id) : pageView("corridor", newest.id);
  },
);

effect(() => {
  if (landing.data.value) amend(landing.data.value);
});
