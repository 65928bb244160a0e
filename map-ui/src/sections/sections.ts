import { computed } from "@preact/signals";
import { legalDraft } from "../adjust/draft";
import { api, bodyOf, byId } from "../api/client";
import { amend, go, page, tab, viewField } from "../state/navigation";
import { resource } from "../state/resource";
import { day, period } from "../state/selection";
import { finished } from "../state/store";

const askedSection = viewField("section");

/** On a long road the sections are the largest answer of all, so they load only once they are looked at. */
const wantedId = computed(() => {
  const wanted = page.value === "solve" && (tab.value === "sections" || askedSection.value !== null);
  return wanted ? (finished.value?.id ?? null) : null;
});

export const sections = resource(
  () => (wantedId.value ? { id: wantedId.value, day: day.value, cells: legalDraft.value } : null),
  ({ id, cells, ...query }, signal) => {
    const request = { params: { path: { id }, query }, signal };
    return bodyOf(
      cells
        ? api.POST("/api/v1/solves/{id}/sections", { ...request, body: { cells } })
        : api.GET("/api/v1/solves/{id}/sections", request),
    );
  },
  ({ id }) => id,
);

export const visits = resource(
  () => wantedId.value,
  (id, signal) => bodyOf(api.GET("/api/v1/solves/{id}/visits", { ...byId(id), signal })),
);

export const selectedSection = computed(() =>
  sections.data.value?.find(({ section }) => section === askedSection.value),
);

export async function selectSectionAt(cell: number): Promise<void> {
  const asked = finished.peek()?.id;
  if (!asked) return;
  // One click is one step of the history, whether or not it also changes the tab.
  const select = tab.peek() === "sections" ? go : amend;
  go({ tab: "sections" });
  await sections.settled();
  const all = sections.data.peek();
  const found = all?.find(({ periods }) => (periods[period.peek()]?.toCell ?? 0) > cell) ?? all?.at(-1);
  if (found && asked === wantedId.peek()) select({ section: found.section });
}
