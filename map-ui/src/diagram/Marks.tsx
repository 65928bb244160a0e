import type { Section } from "../api/types";
import { middleM, type Road } from "../road/road";
import { selectedSection } from "../sections/sections";
import { hover, period } from "../state/selection";
import type { Layout } from "./layout";

interface Props {
  layout: Layout;
  road: Road;
}

/** Veils all but the section, whose ends may move from period to period. */
function SectionVeil({ layout, road, section }: Props & { section: Section }) {
  const edge = (end: "fromCell" | "toCell") =>
    section.periods.flatMap((now, index) =>
      [index, index + 1].map((border) => `${layout.x(border)},${layout.y(middleM(road, now[end]))}`),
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
  return (
    <g class="diagram-hover">
      <line x1={layout.left} x2={layout.right} y1={y} y2={y} />
      <circle cx={layout.x((hover.value.period ?? period.value) + 0.5)} cy={y} r={5} />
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
