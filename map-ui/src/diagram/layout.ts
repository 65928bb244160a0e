import { cellAt, type Road } from "../road/road";

/** Room around the plot, for the slider, the axes and the sensors' numbers. */
export const MARGIN = { top: 22, right: 38, bottom: 24, left: 76 };

/** The plot's place on its canvas. Time runs to the right and traffic upwards. */
export function layOutDiagram(road: Road, periodCount: number, canvasWidth: number, canvasHeight: number) {
  const { left, top } = MARGIN;
  const width = Math.max(1, canvasWidth - left - MARGIN.right);
  const height = Math.max(1, canvasHeight - top - MARGIN.bottom);
  return {
    left,
    top,
    width,
    height,
    right: left + width,
    bottom: top + height,
    /** Where a period begins. */
    x: (period: number) => left + (period / periodCount) * width,
    y: (distanceM: number) => top + (1 - distanceM / road.lengthM) * height,
    periodAt: (x: number) => Math.max(0, Math.min(periodCount - 1, Math.floor(((x - left) / width) * periodCount))),
    cellAt: (y: number) => cellAt(road, (1 - (y - top) / height) * road.lengthM).cell,
  };
}

export type Layout = ReturnType<typeof layOutDiagram>;

/** The mean of the cells `first` to `last` that have data, for a row of pixels that covers several. */
export function meanOver(row: (number | null)[], first: number, last: number): number | null {
  let sum = 0;
  let known = 0;
  for (let cell = first; cell <= last; cell++) {
    const value = row[cell - 1];
    if (value == null) continue;
    sum += value;
    known++;
  }
  return known > 0 ? sum / known : null;
}
