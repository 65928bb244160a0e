import { computed, effect, signal } from "@preact/signals";
import { probeConnection } from "../api/connection";
import type { ConvergencePoint, SolveEvent } from "../api/types";
import { isUnderWay, solve, solves } from "./store";

const RECONNECT_MS = 1500;

interface Progress extends SolveEvent {
  solveId: string;
  convergence: ConvergencePoint[];
}

const underWayId = computed(() => {
  const open = solve.data.value;
  return open && isUnderWay(open.status) ? open.id : null;
});
const received = signal<Progress | null>(null);

/** The latest news of the open solve, while it is under way. */
export const progress = computed(() => (received.value?.solveId === underWayId.value ? received.value : null));

/** The open solve's plan, or its best so far. */
export const solveCells = computed(() => (progress.value?.plan ?? solve.data.value?.plan)?.cells);

function receive(solveId: string, event: SolveEvent): void {
  const before = progress.peek();
  const open = solve.data.peek();
  const { plan, elapsedS } = event;
  const known = before?.convergence ?? open?.convergence ?? [];
  const point = plan && { elapsedS, objective: plan.objective, errorSPerPeriod: plan.errorS / plan.cells.length };
  const convergence = point ? [...known, point] : known;
  received.value = { ...event, solveId, plan: plan ?? before?.plan ?? null, convergence };
}

function follow(solveId: string): () => void {
  let events: EventSource;
  let retry: number | undefined;

  // The browser's own retry gives up at the first error page, and would never learn that the solve has gone.
  function readSolveAndReconnect(): void {
    events.close();
    retry = window.setTimeout(connect, RECONNECT_MS);
    void solve.reload();
    void solves.reload();
  }

  function connect(): void {
    events = new EventSource(`/api/v1/solves/${solveId}/events`);
    events.onmessage = (message) => {
      const event: SolveEvent = JSON.parse(message.data);
      receive(solveId, event);
      if (!isUnderWay(event.status)) readSolveAndReconnect();
    };
    events.onerror = () => {
      void probeConnection();
      readSolveAndReconnect();
    };
  }

  connect();
  return () => {
    events.close();
    clearTimeout(retry);
  };
}

effect(() => (underWayId.value === null ? undefined : follow(underWayId.value)));
