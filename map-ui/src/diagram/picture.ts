import { computed } from "@preact/signals";
import { shownCells } from "../adjust/draft";
import { comparedCells } from "../compare/compared";
import { field, scale } from "../overlay/overlay";
import { closedRuns } from "../request/marks";
import { periods } from "../state/selection";
import { fixedSensors, road, unit } from "../state/store";
import type { Picture } from "./paintDiagram";

/** All that the diagram paints. The period, hover and selection lie over it, and repaint nothing. */
export const picture = computed((): Picture | undefined =>
  road.value && periods.value.length > 0
    ? {
        road: road.value,
        unit: unit.value,
        periods: periods.value,
        field: field.value,
        scale: scale.value,
        fixed: fixedSensors.value,
        closed: closedRuns.value,
        cells: shownCells.value,
        comparedCells: comparedCells.value,
      }
    : undefined,
);
