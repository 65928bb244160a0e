import { computed, signal } from "@preact/signals";
import { legalDraft } from "../adjust/draft";
import { api, bodyOf } from "../api/client";
import { rangeOf, scaleFor } from "../paint/scale";
import { progress } from "../state/live";
import { page, viewField } from "../state/navigation";
import { resource } from "../state/resource";
import { day } from "../state/selection";
import { solve, unit } from "../state/store";

const askedKind = viewField("overlay");
const stretch = viewField("stretch");

export const overlayKind = computed(() =>
  askedKind.value === "flow" && solve.data.value?.hasFlow === false ? "fused" : askedKind.value,
);

/** The objective of the best plan so far whose colours were last asked for. */
const colouredObjective = signal<number | undefined>(undefined);

export const overlay = resource(
  () => {
    const open = solve.data.value;
    if (!open || page.value !== "solve") return null;
    const kind = overlayKind.value;
    const followsPlan = kind === "fused" || kind === "difference";
    return {
      id: open.id,
      query: { kind, day: day.value },
      cells: followsPlan ? legalDraft.value : undefined,
      version: followsPlan && [open.status, colouredObjective.value],
    };
  },
  ({ id, query, cells }, signal) => {
    const request = { params: { path: { id }, query }, signal };
    return bodyOf(
      cells
        ? api.POST("/api/v1/solves/{id}/overlay", { ...request, body: { cells } })
        : api.GET("/api/v1/solves/{id}/overlay", request),
    );
  },
  ({ id }) => id,
);

// Better plans may come faster than their colours load; asking for each would cancel them all.
progress.subscribe((news) => {
  if (news?.plan && !overlay.loading.peek()) colouredObjective.value = news.plan.objective;
});

export const field = computed(() => overlay.data.value?.values);
const range = computed(() => (field.value ? rangeOf(field.value) : null));

/** Follows the field on show, not the one asked for, so that colours and legend always agree. */
export const scale = computed(() =>
  scaleFor(overlay.data.value?.kind ?? overlayKind.value, unit.value, range.value, stretch.value),
);
