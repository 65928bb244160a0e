import type { Solve } from "../api/types";
import { count, formatSeconds, keepUnits } from "../text/format";
import { Bars, secondsBar } from "../ui/Bars";
import { Notice } from "../ui/Notice";

function describeCandidate(moveCostS: number | null): string {
  if (moveCostS === null) return "Parked";
  return moveCostS === 0 ? "Moving freely" : `Moves that save ${formatSeconds(moveCostS)}`;
}

/** How Waypost chose how much to move. */
export function MoveCheck({ check: { summary, folds, candidates } }: { check: NonNullable<Solve["moveCheck"]> }) {
  return (
    <section class="block stack" aria-labelledby="move-check-title">
      <h3 id="move-check-title">Does moving pay?</h3>
      {folds === 0 ? <Notice tone="warning">{summary}</Notice> : <p>{keepUnits(summary)}</p>}
      {folds > 0 && candidates.length > 0 && (
        <details>
          <summary>What was tried</summary>
          <div class="stack">
            <Bars
              label="Error per period in the check"
              bars={candidates.map(({ moveCostS, errorSPerPeriod, chosen }) =>
                secondsBar(
                  describeCandidate(moveCostS) + (chosen ? " (chosen)" : ""),
                  errorSPerPeriod,
                  chosen ? "accent" : undefined,
                ),
              )}
            />
            <p class="hint">
              The fitted days were split into {count(folds, "group")}. Each was scored by a plan made from the others.
              The held-back days took no part.
            </p>
          </div>
        </details>
      )}
    </section>
  );
}
