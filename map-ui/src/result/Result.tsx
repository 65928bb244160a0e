import type { ComponentChildren } from "preact";
import { Downloads, PrintLinks } from "../handover/HandOver";
import type { FinishedSolve } from "../state/store";
import { count, formatDays, keepUnits } from "../text/format";
import { Facts } from "../ui/Facts";
import { Notice, Warnings } from "../ui/Notice";
import { OpenParked, recommendation } from "./Advice";
import { Details } from "./Details";
import { ErrorBars } from "./ErrorBars";
import { MoveCheck } from "./MoveCheck";
import { rules } from "./rules";

/** `children` follow the advice. */
export function Result({ solve, children }: { solve: FinishedSolve; children: ComponentChildren }) {
  const { evaluation, settings } = solve;

  return (
    <>
      <section class="block stack" aria-label="Result">
        <h2 class="advice">{recommendation.value?.action}</h2>
        <p>{keepUnits(evaluation.summary)}</p>
        <OpenParked solve={solve} />
        {solve.status === "cancelled" && (
          <Notice tone="info">The search was stopped early. This is the best plan that it had found.</Notice>
        )}
        <div>
          <h3>Travel-time error per period</h3>
          <p class="hint">Summed over the sections. Shorter is better.</p>
        </div>
        <ErrorBars evaluation={evaluation} />
        <PrintLinks solve={solve} />
      </section>
      {children}
      {solve.moveCheck && <MoveCheck check={solve.moveCheck} />}
      <section class="block stack" aria-labelledby="trust-title">
        <h3 id="trust-title">How far to trust it</h3>
        <Facts
          rows={[
            [
              "Held back",
              evaluation.heldOut
                ? `Yes. Scored on data that the search never saw: ${formatDays(settings.testDays)}.`
                : "No. Scored on the data that it was fitted to, so other days may well be worse.",
            ],
            settings.fitDays.length > 0 && ["Fitted to", formatDays(settings.fitDays)],
            ["Truth", solve.truth],
            solve.proof !== null && ["Room to improve", keepUnits(solve.proof.summary)],
            [
              "Crew's work",
              evaluation.moves > 0 ? `${count(evaluation.moves, "move")} in all` : "No moves: the sensors stay parked",
            ],
          ]}
        />
        <Warnings warnings={solve.warnings} />
      </section>
      {rules.value.length > 0 && (
        <section class="block stack" aria-labelledby="rules-title">
          <h3 id="rules-title">Rules that it keeps</h3>
          <Facts rows={rules.value} />
        </section>
      )}
      <Downloads solve={solve} />
      <Details solve={solve} />
    </>
  );
}
