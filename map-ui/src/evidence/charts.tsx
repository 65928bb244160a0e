import type { Evidence, Period } from "../api/types";
import { INK, MOBILE } from "../paint/canvas";
import { timeTicks } from "../paint/timeTicks";
import { getCell, middleM, type Road, thinPiles } from "../road/road";
import { formatDay, formatNumber, formatPeriod, formatSeconds, formatShare } from "../text/format";
import { Plot } from "../ui/Plot";
import { findWorstFifth } from "./words";

const HEIGHT_PX = 112;
const MOST_TICKS = 5;
const shortDay = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });

export function DaysChart({ days }: Pick<Evidence, "days">) {
  const spots = (key: "errorSPerPeriod" | "evenSpacingSPerPeriod") =>
    days.map((one, x) => ({
      x,
      y: one[key],
      text: `${formatDay(one.day)}: ${formatSeconds(one.errorSPerPeriod)}; even spacing ${formatSeconds(one.evenSpacingSPerPeriod)}`,
    }));
  const every = Math.ceil(days.length / MOST_TICKS);
  return (
    <Plot
      label="The error on each day, beside that of even spacing"
      heightPx={HEIGHT_PX}
      lines={[
        { label: "This plan", colour: MOBILE, shape: "bars", spots: spots("errorSPerPeriod") },
        { label: "Even spacing", colour: INK, shape: "dots", spots: spots("evenSpacingSPerPeriod") },
      ]}
      xRange={[-0.5, days.length - 0.5]}
      xTicks={days.flatMap(({ day }, x) => (day && x % every === 0 ? { x, text: shortDay.format(new Date(day)) } : []))}
    />
  );
}

export function WhereChart({ errorSByCell, shape }: Pick<Evidence, "errorSByCell"> & { shape: Road }) {
  const worst = findWorstFifth(errorSByCell);
  const pile = (index: number) => getCell(shape, index + 1).pile;
  const spots = errorSByCell.map((y, i) => ({
    x: middleM(shape, i + 1),
    y,
    text: `${pile(i)}: ${formatNumber(y, 2)} s`,
  }));
  const piles = thinPiles(shape.piles, shape.lengthM / MOST_TICKS);
  return (
    <div class="stack">
      {worst && (
        <p>
          The worst stretch, {pile(worst.first)} to {pile(worst.last)}, has {formatShare(worst.share)} of the error on{" "}
          {formatShare((worst.last - worst.first + 1) / spots.length)} of the road.
        </p>
      )}
      <Plot
        label="The error along the road"
        heightPx={HEIGHT_PX}
        lines={[{ label: "Error per cell, in the direction of travel", colour: MOBILE, shape: "area", spots }]}
        xRange={[0, shape.lengthM]}
        xTicks={piles.map(({ distanceM, pile: text }) => ({ x: distanceM, text }))}
      />
    </div>
  );
}

export function WhenChart({ errorSByPeriod, periods }: Pick<Evidence, "errorSByPeriod"> & { periods: Period[] }) {
  const worst = findWorstFifth(errorSByPeriod);
  const spots = periods.map((period, i) => {
    const y = errorSByPeriod[i] ?? 0;
    return { x: i + 0.5, y, text: `${formatPeriod(period)}: ${formatSeconds(y)}` };
  });
  return (
    <div class="stack">
      {worst && (
        <p>
          The worst spell, {periods[worst.first]?.from} to {periods[worst.last]?.to}, has {formatShare(worst.share)} of
          the error in {formatShare((worst.last - worst.first + 1) / spots.length)} of the time.
        </p>
      )}
      <Plot
        label="The error through the day"
        heightPx={HEIGHT_PX}
        lines={[{ label: "Error per period", colour: MOBILE, shape: "bars", spots }]}
        xRange={[0, periods.length]}
        xTicks={timeTicks(periods, periods.length / MOST_TICKS).map(({ period, time }) => ({ x: period, text: time }))}
      />
    </div>
  );
}
