import type { Section, SectionPeriod } from "../api/types";
import { INK, MOBILE, MUTED } from "../paint/canvas";
import { unit } from "../state/store";
import { kmPerUnit, speedUnit } from "../text/format";
import { Notice } from "../ui/Notice";
import { Chart, type Series } from "./Chart";

// The lines differ in dash and weight as well as colour.
const FIXED = { label: "Fixed", colour: MUTED, dash: [2, 2], width: 1.25 };
const MOVING = { label: "Mobile", colour: MOBILE, dash: [5, 3], width: 1.25 };
const FUSED = { label: "Fused", colour: "#e88a2e", width: 3 };
const TRUE = { label: "True", colour: INK, width: 1.25 };

export function SectionCharts({ section, hasFlow }: { section: Section; hasFlow: boolean }) {
  function lines(perUnit: number, ...wanted: [Omit<Series, "values">, keyof SectionPeriod][]): Series[] {
    const read = (key: keyof SectionPeriod) =>
      section.periods.map((now) => (now[key] === null ? null : now[key] / perUnit));
    return wanted
      .map(([style, key]) => ({ ...style, values: read(key) }))
      .filter(({ values }) => values.some((value) => value !== null));
  }
  return (
    <>
      {section.periods.every(({ mobileSpeedKmh }) => mobileSpeedKmh === null) && (
        <Notice tone="info">No mobile sensor visits this section, so the fixed sensors speak alone.</Notice>
      )}
      <Chart
        title={`Speed, ${speedUnit(unit.value)}`}
        digits={1}
        series={lines(
          kmPerUnit(unit.value),
          [FIXED, "fixedSpeedKmh"],
          [MOVING, "mobileSpeedKmh"],
          [FUSED, "fusedSpeedKmh"],
          [TRUE, "trueSpeedKmh"],
        )}
      />
      <Chart
        title="Travel time, seconds"
        digits={1}
        series={lines(1, [{ ...FUSED, label: "Estimated" }, "estimatedTimeS"], [TRUE, "trueTimeS"])}
      />
      {hasFlow ? (
        <Chart
          title="Flow, vehicles per hour"
          digits={0}
          series={lines(
            1,
            [FIXED, "fixedFlowVph"],
            [MOVING, "mobileFlowVph"],
            [FUSED, "fusedFlowVph"],
            [TRUE, "trueFlowVph"],
          )}
        />
      ) : (
        <p class="hint">This traffic data has no counts, so there is no flow to chart.</p>
      )}
    </>
  );
}
