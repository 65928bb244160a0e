import { computed, signal } from "@preact/signals";
import { formatView, HOME, type Page, parseView, type View } from "./view";

/** Safari throws when the address changes more than 100 times in 30 seconds. */
const ADDRESS_PAUSE_MS = 350;

export const view = signal(parseView(new URL(location.href)));

/** One field of the view, so that its readers sleep through changes to the others. */
export function viewField<K extends keyof View>(name: K) {
  return computed(() => view.value[name]);
}

export const page = viewField("page");
export const pageId = viewField("id");
export const tab = viewField("tab");

let pause: number | undefined;

function writeAddress(): void {
  const address = formatView(view.peek());
  pause = undefined;
  if (address === location.pathname + location.search) return;
  history.replaceState(null, "", address);
  pause = window.setTimeout(writeAddress, ADDRESS_PAUSE_MS);
}

/** Changes the view without adding a step to the browser's history. */
export function amend(change: Partial<View>): void {
  view.value = { ...view.peek(), ...change };
  if (pause === undefined) writeAddress();
}

/** Changes the view so that Back returns to the present one. */
export function go(change: Partial<View>): void {
  const present = formatView(view.peek());
  const next = { ...view.peek(), ...change };
  if (formatView(next) === present) return;
  history.replaceState(null, "", present);
  history.pushState(null, "", formatView(next));
  view.value = next;
}

/** A page as it first opens. */
export function pageView(target: Page, id: string | null = null): View {
  return { ...HOME, page: target, id, baseMap: view.peek().baseMap };
}

window.addEventListener("popstate", () => {
  view.value = parseView(new URL(location.href));
});
