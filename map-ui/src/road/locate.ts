import { api, bodyOf } from "../api/client";
import { asRefusal, Refusal } from "../api/refusal";

/** The cell of a pile as a planner typed it. A refusal is blamed on `field`. */
export async function locateCell(id: string, pile: string, field: string): Promise<number> {
  try {
    return (await bodyOf(api.GET("/api/v1/corridors/{id}/locate", { params: { path: { id }, query: { pile } } }))).cell;
  } catch (error) {
    const refusal = asRefusal(error);
    // Its choices would take the place of the whole field, which suits only one that holds a single pile.
    throw refusal.field === field ? refusal : new Refusal(refusal.message, field);
  }
}
