import { Refusal } from "../api/refusal";
import { count } from "../text/format";

/** A typed or pasted list of piles, one for each sensor. */
export function readPiles(text: string, sensors: number): string[] {
  // Between semicolons or spaces, a comma is a decimal one; but not beside decimal points.
  const comma = text.includes(".") ? /[,，、]/ : /,\s|[，、]/;
  const separator = [/[;；]/, comma, /\s/].find((candidate) => candidate.test(text)) ?? ",";
  const piles = text
    .split(separator)
    .map((pile) => pile.trim())
    .filter(Boolean);
  if (piles.length === sensors) return piles;
  throw new Refusal(
    `That is ${count(piles.length, "pile")}, and this plan has ${count(sensors, "sensor")}. Type one pile for each, with semicolons between them.`,
    "cells",
  );
}
