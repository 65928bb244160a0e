import { useSignal } from "@preact/signals";
import { Square } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Solve } from "../api/types";
import { Form, FormStatus, Submit } from "../form/Form";
import { progress } from "../state/live";
import { solve as openSolve } from "../state/store";
import { formatNumber, formatSeconds } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Convergence } from "./Convergence";
import { describeWait } from "./waiting";

export function Searching({ solve }: { solve: Solve }) {
  const stopping = useSignal(false);
  const { status, convergence, elapsedS } = progress.value ?? { ...solve, elapsedS: 0 };
  const best = convergence.at(-1);
  const totalS = solve.settings.seconds;

  async function stop(): Promise<void> {
    await bodyOf(api.POST("/api/v1/solves/{id}/cancel", byId(solve.id)));
    stopping.value = true;
    await openSolve.reload();
  }

  return (
    <div class="block">
      <Form label="Search" onSubmit={stop}>
        <p class="lead" role="status">
          {stopping.value
            ? "Stopping…"
            : status === "queued"
              ? describeWait(progress.value?.waiting ?? null)
              : "Searching for the best plan…"}
        </p>
        <p class="progress-line muted">
          <progress aria-label="Search time used" max={totalS} value={elapsedS} />
          {formatNumber(Math.min(elapsedS, totalS))} of {totalS} s
        </p>
        {best && (
          <p>
            Best so far: <strong>{formatSeconds(best.errorSPerPeriod)}</strong> of error per period.
          </p>
        )}
        <Convergence points={convergence} elapsedS={elapsedS} totalS={totalS} />
        <FormStatus />
        <ForPlanners>
          <Submit class="">
            <Square /> Stop
          </Submit>
          {best && <p class="hint">Stopping keeps the best plan so far.</p>}
        </ForPlanners>
      </Form>
    </div>
  );
}
