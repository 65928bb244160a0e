import { api, bodyOf } from "../api/client";
import { page, tab, viewField } from "../state/navigation";
import { resource } from "../state/resource";
import { finished } from "../state/store";

/** The dataset to score on; null for the plan's own. */
export const scoredOn = viewField("scoredOn");

export const evidence = resource(
  () => {
    const id = finished.value?.id;
    if (id && page.value === "report") return { id };
    return id && tab.value === "evidence" ? { id, datasetId: scoredOn.value ?? undefined } : null;
  },
  ({ id, ...query }, signal) =>
    bodyOf(api.GET("/api/v1/solves/{id}/evidence", { params: { path: { id }, query }, signal })),
);
