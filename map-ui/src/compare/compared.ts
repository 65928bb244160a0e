import { computed } from "@preact/signals";
import { viewField } from "../state/navigation";
import { resource } from "../state/resource";
import { finished, loadSolve } from "../state/store";
import { alignByClock } from "./align";

export const comparedId = viewField("compare");
export const comparedSolve = resource(() => (finished.value ? comparedId.value : null), loadSolve);

/** The second plan, if it can be laid over the open one. */
export const compared = computed(() => {
  const other = comparedSolve.data.value;
  return other?.plan && other.evaluation && other.corridorId === finished.value?.corridorId
    ? { ...other, plan: other.plan, evaluation: other.evaluation }
    : undefined;
});

export const comparedCells = computed(
  () =>
    finished.value &&
    compared.value &&
    alignByClock(finished.value.periods, compared.value.periods, compared.value.plan.cells),
);
