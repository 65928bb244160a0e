import createClient from "openapi-fetch";
import { reportLost, reportStatus } from "./connection";
import { readRefusal, unreachable } from "./refusal";
import type { paths } from "./schema";

export const api = createClient<paths>();

/** The path parameter of every route that names a corridor, dataset or solve. */
export function byId(id: string) {
  return { params: { path: { id } } };
}

/** Gives a call's body, or throws its Refusal. */
export async function bodyOf<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call.catch((failure: unknown) => {
    if (failure instanceof DOMException && failure.name === "AbortError") throw failure;
    reportLost();
    throw unreachable();
  });
  if (response.ok) return data as T;
  reportStatus(response.status);
  throw readRefusal(response.status, error);
}
