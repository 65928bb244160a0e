import type { OverlayKind, Solve } from "../api/types";
import { OVERLAY_NAMES } from "../paint/scale";
import { amend, go } from "../state/navigation";
import { day } from "../state/selection";
import { OVERLAY_KINDS } from "../state/view";
import { formatDay } from "../text/format";
import { overlayKind, scale } from "./overlay";

const MEANINGS: Record<OverlayKind, string> = {
  fused: "The speed of each section, as the sensors would report it",
  true: "The speed in each cell, from the traffic data",
  difference: "Fused minus true speed: blue where the sensors report too fast, red where too slow",
  flow: "Vehicles per hour in each cell",
};

function DayGroup({ label, days }: { label: string; days: string[] }) {
  if (days.length === 0) return null;
  return (
    <optgroup label={label}>
      {days.map((date) => (
        <option key={date} value={date}>
          {formatDay(date)}
        </option>
      ))}
    </optgroup>
  );
}

export function OverlayBar({ solve }: { solve: Solve }) {
  const { fitDays, testDays } = solve.settings;
  return (
    <div class="overlay-bar">
      <div class="segments" role="radiogroup" aria-label="Colour the road by">
        {OVERLAY_KINDS.map((kind) => {
          const missing = kind === "flow" && !solve.hasFlow;
          return (
            <label key={kind} title={missing ? "This traffic data has no counts" : MEANINGS[kind]}>
              <input
                type="radio"
                name="overlay"
                checked={overlayKind.value === kind}
                disabled={missing}
                onChange={() => go({ overlay: kind })}
              />
              {OVERLAY_NAMES[kind]}
            </label>
          );
        })}
      </div>
      {day.value && (
        <div class="overlay-day">
          <select aria-label="Day" value={day.value} onChange={(event) => go({ day: event.currentTarget.value })}>
            <DayGroup label="Unseen days" days={testDays} />
            <DayGroup label="Fitted days" days={fitDays} />
          </select>
          <span class="muted">{testDays.includes(day.value) ? "unseen" : "fitted"}</span>
        </div>
      )}
      <label class="check overlay-stretch" title="Spread the colours over the range of this day's values">
        <input
          type="checkbox"
          checked={scale.value.stretched}
          onChange={(event) => amend({ stretch: event.currentTarget.checked })}
        />
        Stretch colours
      </label>
    </div>
  );
}
