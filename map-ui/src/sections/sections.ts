import { computed } from "@preact/signals";
import { legalDraft } from "../adjust/draft";
import { api, bodyOf, byId } from "../api/client";
import { go, page, viewField } from "../state/navigation";
import { resource } from "../state/resource";
import { day, period } from "../state/selection";
import { finished } from "../state/store";

const askedSection = viewField("section");
const finishedId = computed(() => (page.value === "solve" ? (finished.value?.id ?? null) : null));

export const sections = resource(
  () => (finishedId.value ? { id: finishedId.value, day: day.value, cells: legalDraft.value } : null),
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
  () => finishedId.value,
  (id, signal) => bodyOf(api.GET("/api/v1/solves/{id}/visits", { ...byId(id), signal })),
);

export const selectedSection = computed(() =>
  sections.data.value?.find(({ section }) => section === askedSection.value),
);

export async function selectSectionAt(cell: number): Promise<void> {
  const asked = finishedId.peek();
  await sections.settled();
  const all = sections.data.peek();
  const found = all?.find(({ periods }) => (periods[period.peek()]?.toCell ?? 0) > cell) ?? all?.at(-1);
  if (found && asked === finishedId.peek()) go({ tab: "sections", section: found.section });
}
