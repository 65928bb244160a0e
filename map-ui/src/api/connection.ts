import { computed, signal } from "@preact/signals";

const PROBE_WHILE_LOST_MS = 1500;
const PROBE_WHILE_CONNECTED_MS = 15_000;
const PROBE_TIMEOUT_MS = 10_000;

export const connected = signal(true);
let timer: number | undefined;

export const sessionEnded = signal(false);

/** False while the banner explains why calls fail. What is on show then stays. */
export const inTouch = computed(() => connected.value && !sessionEnded.value);

/** What a proxy answers for a server that is down. */
function isOutage(status: number): boolean {
  return status >= 502 && status <= 504;
}

/** Learns what a refusal says about the connection or the session. */
export function reportStatus(status: number): void {
  if (status === 401) sessionEnded.value = true;
  if (isOutage(status)) reportLost();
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
  if (response) reportStatus(response.status);
  setConnected(response !== null && !isOutage(response.status));
}

export function watchConnection(): void {
  window.addEventListener("offline", probeConnection);
  window.addEventListener("online", probeConnection);
  setConnected(true);
}
