import { shownCells } from "../adjust/draft";
import type { Section } from "../api/types";
import { middleM, type Road } from "../road/road";
import { selectedSection } from "../sections/sections";
import { hover, period } from "../state/selection";
import type { Layout } from "./layout";

interface Props {
  layout: Layout;
  road: Road;
}

/** The corners of a line that holds one cell in each period. */
function stairs({ layout, road }: Props, cells: number[]): string[] {
  return cells.flatMap((cell, index) =>
    [index, index + 1].map((border) => `${layout.x(border)},${layout.y(middleM(road, cell))}`),
  );
}

/** Veils all but the section, whose ends may move from period to period. */
function SectionVeil({ layout, road, section }: Props & { section: Section }) {
  const edge = (end: "fromCell" | "toCell") =>
    stairs(
      { layout, road },
      section.periods.map((now) => now[end]),
    );
  const outline = `M${[...edge("fromCell"), ...edge("toCell").reverse()].join(" ")}Z`;
  const plot = `M${layout.left},${layout.top}H${layout.right}V${layout.bottom}H${layout.left}Z`;
  return (
    <>
      <path class="diagram-veil" d={plot + outline} />
      <path class="diagram-selection" d={outline} />
    </>
  );
}

function PresentPeriod({ layout }: { layout: Layout }) {
  const index = period.value;
  const x = layout.x(index);
  return (
    <rect class="diagram-period" x={x} y={layout.top - 1} width={layout.x(index + 1) - x} height={layout.height + 2} />
  );
}

function HoveredCell({ layout, road }: Props) {
  if (!hover.value) return null;
  const y = layout.y(middleM(road, hover.value.cell));
  const index = hover.value.period ?? period.value;
  // Routes may cross, so the one under the pointer is traced through the whole day.
  const sensor = shownCells.value?.[index]?.indexOf(hover.value.cell) ?? -1;
  const route = sensor < 0 ? [] : (shownCells.value?.map((row) => row[sensor] ?? 1) ?? []);
  return (
    <g class="diagram-hover">
      <line x1={layout.left} x2={layout.right} y1={y} y2={y} />
      <polyline points={stairs({ layout, road }, route).join(" ")} />
      <circle cx={layout.x(index + 0.5)} cy={y} r={5} />
    </g>
  );
}

export function Marks(props: Props) {
  return (
    <svg class="diagram-marks" aria-hidden="true">
      {selectedSection.value && <SectionVeil {...props} section={selectedSection.value} />}
      <PresentPeriod layout={props.layout} />
      <HoveredCell {...props} />
    </svg>
  );
}
