import type { Period, Unit } from "../api/types";

const KM_PER_MILE = 1.609344;
const FEET_PER_METRE = 1 / 0.3048;
const formats = [0, 1, 2].map(
  (digits) => new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);

export function formatNumber(value: number, digits: 0 | 1 | 2 = 0): string {
  const size = formats[digits]?.format(Math.abs(value)) ?? "";
  return value < 0 && /[1-9]/.test(size) ? `−${size}` : size;
}

export function formatSigned(value: number, digits: 0 | 1 = 0): string {
  const text = formatNumber(value, digits);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** Serves lengths and speeds alike. */
export function kmPerUnit(unit: Unit): number {
  return unit === "mi" ? KM_PER_MILE : 1;
}

export function speedUnit(unit: Unit): string {
  return unit === "mi" ? "mph" : "km/h";
}

export function formatLength(lengthM: number, unit: Unit): string {
  const units = lengthM / 1000 / kmPerUnit(unit);
  if (unit === "km" && lengthM < 999.5) return `${formatNumber(lengthM)} m`;
  if (unit === "mi" && units < 0.1) return `${formatNumber(lengthM * FEET_PER_METRE)} ft`;
  return `${formatNumber(units, units < 10 ? 2 : 1)} ${unit}`;
}

export function formatSeconds(seconds: number): string {
  return `${formatNumber(seconds, Math.abs(seconds) < 99.95 ? 1 : 0)} s`;
}

/** Keeps a number and its seconds on one line. */
export function keepUnits(text: string): string {
  return text.replace(/(\d) s\b/g, "$1\u00a0s");
}

export function formatPeriod({ from, to }: Period): string {
  return `${from}–${to}`;
}

const dayFormat = new Intl.DateTimeFormat("en-GB", { weekday: "short", timeZone: "UTC" });

export function formatDay(day: string | null): string {
  return day === null ? "Undated" : `${dayFormat.format(new Date(day))} ${day}`;
}

export function formatDays(days: string[]): string {
  if (days.length <= 1) return days[0] ?? "none";
  return `${days.length} days, ${days[0]} to ${days.at(-1)}`;
}

const madeAt = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" });

export function formatMoment(instant: string): string {
  return madeAt.format(new Date(instant));
}

export function count(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** An API field's name as words: "dateOrder" is "Date order". */
export function formatField(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** "12% less", "3% more" or "the same", of `value` against `reference`. */
export function formatChange(value: number, reference: number): string {
  if (reference === 0) return value === 0 ? "the same" : "more";
  const percent = Math.abs(value / reference - 1) * 100;
  if (percent < 0.05) return "the same";
  return `${formatNumber(percent, percent < 9.95 ? 1 : 0)}% ${value < reference ? "less" : "more"}`;
}

/** Never rounds a few to none, or most to all. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.01) return "under 1%";
  return share > 0.99 && share < 1 ? "over 99%" : `${formatNumber(share * 100)}%`;
}

/** A setting's share in percent, without the dust of floating point. */
export function toPercent(share: number): number {
  return Number((share * 100).toFixed(6));
}

export function formatList(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}
