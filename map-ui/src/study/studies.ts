import { computed, signal } from "@preact/signals";
import { api, bodyOf } from "../api/client";
import { go, page, pageView, tab, viewField } from "../state/navigation";
import { pollWhileUnderWay } from "../state/poll";
import { resource } from "../state/resource";
import { corridorId, solve } from "../state/store";
import type { View } from "../state/view";

export const studyId = viewField("study");

export const shownId = computed(() => (tab.value === "studies" ? studyId.value : null));

const isListed = computed(
  () => page.value === "solve" && (tab.value === "result" || (tab.value === "studies" && studyId.value === null)),
);

export const studies = resource(
  () => (isListed.value ? corridorId.value : null),
  (id, signal) => bodyOf(api.GET("/api/v1/studies", { params: { query: { corridorId: id } }, signal })),
);

/** The error that the planner wants to stay under, in one study. */
export const target = signal<{ studyId: string; errorSPerPeriod: number } | null>(null);

/** The study on show, or else the one that the open solve belongs to. */
const wantedId = computed(() => shownId.value ?? solve.data.value?.studyId);

export const study = resource(
  () => {
    const id = wantedId.value;
    return id
      ? { id, targetErrorSPerPeriod: target.value?.studyId === id ? target.value.errorSPerPeriod : undefined }
      : null;
  },
  async ({ id, targetErrorSPerPeriod }, signal) => {
    const params = { path: { id }, query: { targetErrorSPerPeriod } };
    return { ...(await bodyOf(api.GET("/api/v1/studies/{id}", { params, signal }))), targetErrorSPerPeriod };
  },
  ({ id }) => id,
);

pollWhileUnderWay(studies);
pollWhileUnderWay(study);

/** Opens a study, or with null the list. The pressed button goes, so the tab takes the focus. */
export function showStudy(id: string | null): void {
  go({ tab: "studies", study: id });
  document.getElementById("tab-studies")?.focus();
}

export function studyView(id: string, besideSolveId: string): View {
  return { ...pageView("solve", besideSolveId), tab: "studies", study: id };
}
