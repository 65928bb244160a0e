import { Refusal } from "../api/refusal";

// What a planner types. Empty text gives undefined; nonsense is refused, and blamed on the field.

export function readNumber(text: string, field: string, whole = false): number | undefined {
  const digits = text.trim().replace(",", ".");
  if (digits === "") return undefined;
  if ((whole ? /^\d{1,9}$/ : /^(\d+\.?\d*|\.\d+)$/).test(digits)) return Number(digits);
  throw new Refusal(
    `“${text.trim()}” will not do here. Type ${whole ? "a whole number such as 6" : "a number such as 2.5"}.`,
    field,
  );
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
