import { Refusal } from "../api/refusal";

/** A price or a number of seconds. A comma may only group thousands, so that 5,000 is never read as 5. */
export function readAmount(data: FormData, field: string): number {
  const text = String(data.get(field) ?? "");
  const amount = /^(\d+|[1-9]\d{0,2}([, ]\d{3})+)(\.\d+)?$/.test(text) ? Number(text.replace(/[, ]/g, "")) : 0;
  if (amount > 0) return amount;
  throw new Refusal(`“${text}” will not do here. Type a number above 0, such as 120 or 2.5.`, field);
}
