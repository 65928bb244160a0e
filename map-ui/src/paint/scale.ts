import type { Field, OverlayKind, Unit } from "../api/types";
import { formatNumber, formatSigned, kmPerUnit, speedUnit } from "../text/format";

/** ColorBrewer's RdYlBu (Cynthia Brewer), which stays legible with red-green colour blindness. */
const STOPS = [
  0xa50026, 0xd73027, 0xf46d43, 0xfdae61, 0xfee090, 0xffffbf, 0xe0f3f8, 0xabd9e9, 0x74add1, 0x4575b4, 0x313695,
];
const SHADE_COUNT = 101;

type Rgb = readonly [number, number, number];

export interface Shade {
  rgb: Rgb;
  css: string;
}

function shadeOf(rgb: Rgb): Shade {
  return { rgb, css: `rgb(${rgb.join(" ")})` };
}

/** A grey that the scale does not hold, and hatched wherever it is drawn. */
export const NO_DATA = shadeOf([214, 217, 220]);

const SHADES = Array.from({ length: SHADE_COUNT }, (_, i) => {
  const place = (i / (SHADE_COUNT - 1)) * (STOPS.length - 1);
  const channel = (shift: number) => {
    const [below = 0, above = 0] = [Math.floor(place), Math.ceil(place)].map((at) => ((STOPS[at] ?? 0) >> shift) & 255);
    return Math.round(below + (above - below) * (place % 1));
  };
  return shadeOf([channel(16), channel(8), channel(0)]);
});

export const OVERLAY_NAMES: Record<OverlayKind, string> = {
  fused: "Fused speed",
  true: "True speed",
  difference: "Difference",
  flow: "Flow",
};

export interface Scale {
  title: string;
  /** Evenly spaced labels for the legend. */
  ticks: string[];
  /** The legend's colours, from its first tick to its last. */
  ramp: Shade[];
  stretched: boolean;
  /** Values are in the API's units: km/h, or vehicles per hour. */
  shade(value: number | null | undefined): Shade;
  format(value: number | null | undefined): string;
}

interface Range {
  low: number;
  high: number;
}

/** Null for a field with no data. */
export function rangeOf(field: Field): Range | null {
  const range = { low: Infinity, high: -Infinity };
  for (const row of field) {
    for (const value of row) {
      if (value === null) continue;
      range.low = Math.min(range.low, value);
      range.high = Math.max(range.high, value);
    }
  }
  return range.low <= range.high ? range : null;
}

/** The narrowest range around this one whose quarters fall on round numbers. */
function roundOut({ low, high }: Range): Range {
  for (let power = 1; ; power *= 10) {
    for (const step of [1, 2, 3, 4, 5, 6, 8].map((digit) => digit * power)) {
      const start = Math.floor(low / power) * power;
      if (start + 4 * step >= high) return { low: start, high: start + 4 * step };
    }
  }
}

/** The usual range and the stretched one, in the unit on screen. */
function listRanges(kind: OverlayKind, unit: Unit, data: Range): { usual: Range; stretched: Range } {
  if (kind === "flow") return { usual: roundOut({ low: 0, high: data.high }), stretched: roundOut(data) };
  if (kind !== "difference") return { usual: { low: 0, high: unit === "mi" ? 80 : 120 }, stretched: roundOut(data) };
  const reach = 2 * Math.max(1, Math.ceil(Math.max(-data.low, data.high) / 2));
  return { usual: { low: -20, high: 20 }, stretched: { low: -reach, high: reach } };
}

/**
 * Speeds usually keep one range, so that a colour means the same on every day. Data that would fill under a third of
 * it shows as one flat colour, so it is stretched unless `stretch` says otherwise.
 */
export function scaleFor(
  kind: OverlayKind,
  unit: Unit,
  data: Range | null = null,
  stretch: boolean | null = null,
): Scale {
  const [unitName, perUnit] = kind === "flow" ? ["veh/h", 1] : [speedUnit(unit), kmPerUnit(unit)];
  const seen = { low: (data?.low ?? 0) / perUnit, high: (data?.high ?? 0) / perUnit };
  const ranges = listRanges(kind, unit, seen);
  const stretched = data !== null && (stretch ?? (seen.high - seen.low) * 3 < ranges.usual.high - ranges.usual.low);
  const { low, high } = stretched ? ranges.stretched : ranges.usual;
  // Red is kept for jams: flow takes the blue half, and a stretch that starts at a fair speed starts at orange.
  const fair = kind !== "difference" && low >= ranges.usual.high / 4;
  const ramp = SHADES.slice(kind === "flow" ? 50 : fair ? 25 : 0);
  const text = kind === "difference" ? formatSigned : formatNumber;
  return {
    title: `${kind === "difference" ? "Fused minus true" : OVERLAY_NAMES[kind]}, ${unitName}`,
    ticks: [0, 1, 2, 3, 4].map((i) => text(low + ((high - low) * i) / 4)),
    ramp,
    stretched,
    shade(value) {
      if (value == null) return NO_DATA;
      const share = Math.max(0, Math.min(1, (value / perUnit - low) / (high - low)));
      return ramp[Math.round(share * (ramp.length - 1))] ?? NO_DATA;
    },
    format: (value) => (value == null ? "No data" : `${text(value / perUnit, kind === "flow" ? 0 : 1)} ${unitName}`),
  };
}
