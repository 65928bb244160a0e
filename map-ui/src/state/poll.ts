import { effect } from "@preact/signals";
import type { Status } from "../api/types";
import type { Resource } from "./resource";
import { isUnderWay } from "./store";

const POLL_MS = 1000;

/** Reloads a job, or a list of them, for as long as any is under way. Gives the function that stops it. */
export function pollWhileUnderWay(followed: Resource<{ status: Status } | { status: Status }[]>): () => void {
  return effect(() => {
    if (![followed.data.value ?? []].flat().some(({ status }) => isUnderWay(status))) return;
    const timer = window.setTimeout(followed.reload, POLL_MS);
    return () => clearTimeout(timer);
  });
}
