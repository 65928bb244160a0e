import type { ComponentChildren } from "preact";
import type { Scale } from "../paint/scale";
import "./overlay.css";

export function Legend({ scale, children }: { scale: Scale; children?: ComponentChildren }) {
  const { title, ticks, ramp } = scale;
  return (
    <figure class="legend" aria-label="Legend">
      <figcaption>{title}</figcaption>
      <div class="legend-scale">
        <div
          class="legend-ramp"
          style={{ background: `linear-gradient(90deg, ${ramp.map(({ css }) => css).join()})` }}
        />
        <div class="legend-ticks">
          {ticks.map((tick) => (
            <span key={tick}>{tick}</span>
          ))}
        </div>
      </div>
      <div>
        <div class="legend-ramp legend-no-data" />
        No data
      </div>
      {children}
    </figure>
  );
}
