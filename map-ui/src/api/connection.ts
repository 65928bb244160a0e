import { signal } from "@preact/signals";

const PROBE_WHILE_LOST_MS = 1500;
const PROBE_WHILE_CONNECTED_MS = 15_000;
const PROBE_TIMEOUT_MS = 10_000;

export const connected = signal(true);
let timer: number | undefined;

/** What a proxy answers for a server that is down. */
export function isOutage(status: number): boolean {
  return status >= 502 && status <= 504;
}

function setConnected(value: boolean): void {
  connected.value = value;
  clearTimeout(timer);
  timer = window.setTimeout(probeConnection, value ? PROBE_WHILE_CONNECTED_MS : PROBE_WHILE_LOST_MS);
}

export function reportLost(): void {
  if (connected.peek()) setConnected(false);
}

export async function probeConnection(): Promise<void> {
  const response = await fetch("/api/v1/map-settings", {
    cache: "no-store",
    signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
  }).catch(() => null);
  setConnected(response !== null && !isOutage(response.status));
}

export function watchConnection(): void {
  window.addEventListener("offline", probeConnection);
  window.addEventListener("online", probeConnection);
  setConnected(true);
}
