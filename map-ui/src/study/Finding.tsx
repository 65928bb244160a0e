import type { Solve } from "../api/types";
import { keepUnits } from "../text/format";
import { KINDS } from "./kinds";
import { showStudy, studies } from "./studies";

/** What the newest finished study of this plan found. */
export function Finding({ solve }: { solve: Solve }) {
  const newest = studies.data.value?.find(({ fromSolveId, finding }) => fromSolveId === solve.id && finding);
  if (!newest?.finding) return null;
  return (
    <section class="block stack" aria-labelledby="finding-title">
      <h3 id="finding-title">{KINDS[newest.kind].question}</h3>
      <p>
        {keepUnits(newest.finding)}{" "}
        <button type="button" class="link" onClick={() => showStudy(newest.id)}>
          See the study
        </button>
      </p>
    </section>
  );
}
