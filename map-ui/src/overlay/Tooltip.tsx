import { shownCells } from "../adjust/draft";
import { closedRuns, pinnedCells } from "../request/marks";
import { getCell } from "../road/road";
import { holds } from "../road/runs";
import { hover, period, periods } from "../state/selection";
import { fixedSensors, places, road } from "../state/store";
import { formatPeriod } from "../text/format";
import { field, scale } from "./overlay";

const GAP_PX = 16;
const WIDEST_PX = 240;

/** What lies under the pointer, on the map or in the diagram. */
export function Tooltip() {
  if (!hover.value || !road.value) return null;
  const { cell, clientX, clientY } = hover.value;
  const index = hover.value.period ?? period.value;
  const [time, row] = [periods.value[index], field.value?.[index]];
  const here = <T extends { cell: number }>(things: T[]) => things.filter((thing) => thing.cell === cell);
  const names = [
    ...(shownCells.value?.[index] ?? []).flatMap((at, sensor) => (at === cell ? `Mobile sensor ${sensor + 1}` : [])),
    ...here(fixedSensors.value).map(({ name }) => `Fixed sensor ${name}`),
    ...(pinnedCells.value.includes(cell) ? ["A sensor is pinned here"] : []),
    ...(closedRuns.value.some((run) => holds(run, cell)) ? ["Closed to sensors"] : []),
    ...here(places.data.value ?? []).map(({ name }) => name),
  ];
  const left = Math.max(4, Math.min(clientX + GAP_PX, innerWidth - WIDEST_PX - 4));
  return (
    <div
      class="tooltip"
      role="tooltip"
      style={{ left: `${left}px`, bottom: `${innerHeight - clientY + GAP_PX}px`, maxWidth: `${WIDEST_PX}px` }}
    >
      <p>
        <strong>{getCell(road.value, cell).pile}</strong> · cell {cell}
        {time && ` · ${formatPeriod(time)}`}
      </p>
      {row && (
        <p>
          <span class="symbol" style={{ background: scale.value.shade(row[cell - 1]).css }} />{" "}
          <strong>{scale.value.format(row[cell - 1])}</strong>
        </p>
      )}
      {names.map((name) => (
        <p key={name}>{name}</p>
      ))}
    </div>
  );
}
