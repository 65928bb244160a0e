import { useMemo } from "preact/hooks";
import type { Contour, Corridor, Dataset } from "../api/types";
import { Legend } from "../overlay/Legend";
import { scaleFor } from "../paint/scale";
import { count, formatDay, speedUnit } from "../text/format";
import { ContourPlot } from "./ContourPlot";
import { formatEnd } from "./words";
import "./traffic.css";

interface Props {
  title: string;
  corridor: Corridor;
  data: Pick<Dataset, "days" | "from" | "to" | "simulated">;
  contours: Contour[];
}

/** A plot of each day's speeds. */
export function Contours({ title, corridor: { unit, start, end }, data, contours }: Props) {
  // Never stretched: a wrong unit should look wrong.
  const scale = useMemo(() => ({ ...scaleFor("true", unit), title: `Speed, ${speedUnit(unit)}` }), [unit]);
  return (
    <section class="card stack" aria-labelledby="contours-title">
      <div class="row contours-head">
        <div>
          <h3 id="contours-title">{title}</h3>
          <p class="hint">
            Traffic runs upwards.
            {data.days.length > contours.length && ` These are the first ${count(contours.length, "day")}.`}
          </p>
        </div>
        <Legend scale={scale}>
          {contours.some(({ imputed }) => imputed.some((row) => row.includes(true))) && (
            <div>
              <div class="legend-ramp imputed" />
              Imputed
            </div>
          )}
        </Legend>
      </div>
      <div class="contours">
        {contours.map((contour, i) => (
          <ContourPlot
            key={contour.day}
            title={data.simulated && contour.day ? `Run ${i + 1}, as ${contour.day}` : formatDay(contour.day)}
            {...{ contour, scale }}
            piles={[start, end]}
            hours={[data.from, formatEnd(data.to)]}
          />
        ))}
      </div>
    </section>
  );
}
