import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { connected, inTouch } from "../api/connection";
import { asRefusal, type Refusal } from "../api/refusal";

export interface Resource<T> {
  /** Undefined until it has loaded for the present scope. */
  data: ReadonlySignal<T | undefined>;
  refusal: ReadonlySignal<Refusal | undefined>;
  loading: ReadonlySignal<boolean>;
  /** Loads again, showing the old data meanwhile. */
  reload(): Promise<void>;
  /** Waits for the load that is under way, if any. */
  settled(): Promise<void>;
}

/**
 * Server data that follows a key: it loads whenever the key changes, and again when a lost connection returns.
 * A null key asks for nothing. While a new key loads, the old data stays on show only if both share a scope,
 * so one solve's figures never appear under another's name.
 */
export function resource<K, T>(
  key: () => K | null,
  load: (key: K, signal: AbortSignal) => Promise<T>,
  scopeOf: (key: K) => unknown = (whole) => whole,
): Resource<T> {
  const wanted = computed(key);
  const wantedText = computed(() => JSON.stringify(wanted.value));
  const scope = computed(() => (wanted.value === null ? null : JSON.stringify(scopeOf(wanted.value))));
  const answer = signal<{ scope: string | null; data?: T; refusal?: Refusal }>({ scope: null });
  const present = computed(() => (answer.value.scope === scope.value ? answer.value : undefined));
  const loading = signal(false);
  let controller: AbortController | undefined;
  let latest = Promise.resolve();

  async function fetchAnswer(): Promise<void> {
    controller?.abort();
    const asked = { key: wanted.value, scope: scope.value };
    loading.value = asked.key !== null;
    if (asked.key === null) {
      answer.value = { scope: null };
      return;
    }
    controller = new AbortController();
    const abort = controller.signal;
    const outcome = await load(asked.key, abort).then(
      (data) => ({ data }),
      // What was on show is still the best that we know while the server is out of reach.
      (error) => ({ refusal: asRefusal(error), data: inTouch.peek() ? undefined : present.peek()?.data }),
    );
    if (abort.aborted) return;
    answer.value = { scope: asked.scope, ...outcome };
    loading.value = false;
  }

  async function settled(): Promise<void> {
    for (let awaited: Promise<void> | undefined; awaited !== latest; ) {
      awaited = latest;
      await awaited;
    }
  }

  function reload(): Promise<void> {
    latest = untracked(fetchAnswer);
    return settled();
  }

  wantedText.subscribe(() => void reload());
  let wasConnected = connected.peek();
  effect(() => {
    if (connected.value && !wasConnected) void reload();
    wasConnected = connected.value;
  });

  return {
    data: computed(() => present.value?.data),
    refusal: computed(() => present.value?.refusal),
    loading,
    reload,
    settled,
  };
}
