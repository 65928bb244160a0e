import { effect, signal } from "@preact/signals";
import { pageId } from "./navigation";
import { period, periods, showPeriod } from "./selection";

const PERIOD_MS = 700;

export const playing = signal(false);

export function togglePlaying(): void {
  if (!playing.peek() && period.peek() === periods.peek().length - 1) showPeriod(0);
  playing.value = !playing.peek();
}

/** A period picked by hand also stops the playing. */
export function pickPeriod(index: number): void {
  playing.value = false;
  showPeriod(index);
}

effect(() => {
  if (!playing.value) return;
  const timer = window.setInterval(() => {
    showPeriod(period.peek() + 1);
    if (period.peek() >= periods.peek().length - 1) playing.value = false;
  }, PERIOD_MS);
  return () => clearInterval(timer);
});

pageId.subscribe(() => {
  playing.value = false;
});
