import { Refusal } from "../api/refusal";

// What a planner types. Empty text gives undefined; nonsense is refused, and blamed on the field.

/** A comma is a decimal one. Where it could also group thousands, the planner is asked. */
export function readNumber(text: string, field: string, whole = false): number | undefined {
  if (/^\s*[1-9]\d{0,2},\d{3}\s*$/.test(text)) {
    const [grouped, decimal] = ["", "."].map((mark) => Number(text.replace(",", mark)));
    if (whole) return grouped;
    throw new Refusal(`“${text.trim()}” can be read in two ways. Type ${grouped} or ${decimal}.`, field);
  }
  const digits = text.trim().replace(",", ".");
  if (digits === "") return undefined;
  if ((whole ? /^\d{1,9}$/ : /^(\d+\.?\d*|\.\d+)$/).test(digits)) return Number(digits);
  throw new Refusal(
    `“${text.trim()}” will not do here. Type ${whole ? "a whole number such as 6" : "a number such as 2.5"}.`,
    field,
  );
}

/** A price or a number of seconds, which is required. A comma may only group thousands. */
export function readAmount(data: FormData, field: string): number {
  const text = String(data.get(field) ?? "");
  const amount = /^(\d+|[1-9]\d{0,2}([, ]\d{3})+)(\.\d+)?$/.test(text) ? Number(text.replace(/[, ]/g, "")) : 0;
  if (amount > 0) return amount;
  throw new Refusal(`“${text}” will not do here. Type a number above 0, such as 120 or 2.5.`, field);
}

/** Figures in a row, parted by spaces, semicolons or commas. No road carries 25,000 an hour, so "2,600" is one. */
export function readVolumes(text: string, field: string): number[] {
  return text
    .replace(/(?<![\d.])([1-9]|1\d|2[0-4]),(\d{3})(?!\d)/g, "$1$2")
    .split(/[\s;,，；]+/)
    .flatMap((figure) => readNumber(figure, field) ?? []);
}

export function readTime(text: string, field: string): string | undefined {
  if (text.trim() === "") return undefined;
  const [, hours, minutes = "00"] = /^(\d{1,2})(?:[:.]?(\d\d))?$/.exec(text.trim()) ?? [];
  if (hours === undefined)
    throw new Refusal(`“${text.trim()}” is not a time. Use the 24-hour clock, such as 14:00.`, field);
  return `${hours.padStart(2, "0")}:${minutes}`;
}
