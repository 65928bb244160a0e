import type { Evidence, Unit } from "../api/types";
import {
  count,
  formatDay,
  formatList,
  formatNumber,
  formatSeconds,
  formatShare,
  kmPerUnit,
  speedUnit,
} from "../text/format";

type Band = Evidence["bands"][number];

/** The I-95 Corridor Coalition's limits. */
const ERROR_LIMIT_MPH = 10;
const BIAS_LIMIT_MPH = 5;

export function describeError({ errorSPerPeriod, lowSPerPeriod, highSPerPeriod, days, heldOut }: Evidence): string {
  const fitted = days.length === 1 ? "the day" : `the ${days.length} days`;
  const when = heldOut ? count(days.length, "unseen day") : `${fitted} that it was fitted to`;
  const spread =
    lowSPerPeriod === null || highSPerPeriod === null
      ? "One day cannot show how much that varies."
      : `Over many such days, expect a mean of ${formatSeconds(lowSPerPeriod)} to ${formatSeconds(highSPerPeriod)}.`;
  return `On ${when}, the plan's error is ${formatSeconds(errorSPerPeriod)} per period. ${spread}`;
}

export function describeDays({ days, worstDay, evenSpacingSPerPeriod }: Evidence): string {
  if (days.length === 1) return `Even spacing has ${formatSeconds(evenSpacingSPerPeriod)}.`;
  const wins = days.filter((day) => day.errorSPerPeriod < day.evenSpacingSPerPeriod).length;
  const worst = worstDay.day ? `, ${formatDay(worstDay.day)},` : "";
  return `Even spacing has ${formatSeconds(evenSpacingSPerPeriod)}, and the plan beats it on ${wins} of ${days.length} days. The worst day${worst} has ${formatSeconds(worstDay.errorSPerPeriod)}.`;
}

export function describeTrip({ trueTimeS, errorS, errorPercent, biasS }: Evidence["trip"]): string {
  const trip = trueTimeS < 90 ? formatSeconds(trueTimeS) : `${formatNumber(trueTimeS / 60, 1)} minutes`;
  const lean =
    Math.abs(biasS) < 0.05
      ? ""
      : ` On average it is reported ${formatSeconds(Math.abs(biasS))} too ${biasS > 0 ? "long" : "short"}.`;
  return `The whole trip takes ${trip}, and its reported time is off by ${formatSeconds(errorS)}. Trip by trip, that is a mean of ${formatNumber(errorPercent, 1)}%.${lean}`;
}

function fromMiles(mph: number, unit: Unit): string {
  return formatNumber((mph * kmPerUnit("mi")) / kmPerUnit(unit));
}

export function nameBand({ fromMph, toMph }: Band, unit: Unit): string {
  if (toMph === null) return `over ${fromMiles(fromMph, unit)}`;
  return `${fromMph === 0 ? "under" : `${fromMiles(fromMph, unit)} to`} ${fromMiles(toMph, unit)}`;
}

export function describeBands(bands: Band[], unit: Unit): string {
  const failed = bands.filter(({ withinLimits }) => withinLimits === false);
  if (failed.length === 0) return "Reported speeds are within the limits at every speed that occurred.";
  const names = formatList(failed.map((band) => nameBand(band, unit)));
  const share = failed.reduce((sum, band) => sum + band.share, 0);
  return `Reported speeds miss the limits where traffic runs at ${names} ${speedUnit(unit)}: ${formatShare(share)} of the road and time.`;
}

export function describeLimits(unit: Unit): string {
  const [error, bias] = [ERROR_LIMIT_MPH, BIAS_LIMIT_MPH].map((mph) => `${fromMiles(mph, unit)} ${speedUnit(unit)}`);
  return `The I-95 Corridor Coalition allows an error of ${error} and a bias of ${bias}. A bias above 0 is too fast.`;
}

/** The run of a fifth of the values that has the largest sum, with its share of the whole. */
export function findWorstFifth(values: number[]): { first: number; last: number; share: number } | null {
  const length = Math.max(1, Math.round(values.length / 5));
  const worst = { first: 0, sum: 0 };
  let [sum, total] = [0, 0];
  values.forEach((value, i) => {
    total += value;
    sum += value - (values[i - length] ?? 0);
    if (i >= length - 1 && sum > worst.sum) Object.assign(worst, { first: i - length + 1, sum });
  });
  if (total === 0 || values.length < 2) return null;
  return { first: worst.first, last: worst.first + length - 1, share: worst.sum / total };
}

export function describeOutages({ outages, errorSPerPeriod }: Evidence): string {
  const [worst] = outages;
  if (!worst) return "This plan is too large to try without each sensor.";
  if (worst.errorSPerPeriod === null) return "There is only one sensor. If it dies, nothing is measured.";
  if (worst.errorSPerPeriod <= errorSPerPeriod) return "No single sensor's loss raises the error.";
  const name = worst.fixed ? `the fixed sensor “${worst.sensor}”` : worst.sensor.toLowerCase();
  return `Losing ${name} hurts most: the error rises from ${formatSeconds(errorSPerPeriod)} to ${formatSeconds(worst.errorSPerPeriod)}.`;
}

export function describeShares({ imputed, filled, interpolated }: Evidence["truthShares"]): string {
  const readings = [
    imputed > 0 && `${formatShare(imputed)} were imputed by their source`,
    filled > 0 && `${formatShare(filled)} were missing and filled in`,
  ].filter(Boolean);
  return [
    readings.length > 0 ? `Of the readings, ${readings.join(", and ")}.` : "No reading was imputed or filled in.",
    interpolated > 0
      ? `Speeds are interpolated on ${formatShare(interpolated)} of the road, where no station stands.`
      : "No part of the road is interpolated.",
  ].join(" ");
}
