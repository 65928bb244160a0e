import { ChevronLeft } from "lucide-preact";
import type { Solve } from "../api/types";
import { go } from "../state/navigation";
import { shownId, study, studyView } from "./studies";

/** A study's solves are in no list of plans, so each offers the way back. */
export function BackToStudy({ solve }: { solve: Solve }) {
  const id = solve.studyId;
  if (id === null || id === shownId.value) return null;
  async function back(toId: string): Promise<void> {
    await study.settled();
    const known = study.data.peek();
    // The tab needs a finished plan to stand beside, and the first may have been deleted.
    const besideId =
      known?.id === toId && (known.fromSolveId ?? known.points.find(({ errorSPerPeriod }) => errorSPerPeriod)?.solveId);
    go(studyView(toId, besideId || solve.id));
  }
  return (
    <button type="button" class="button small study-back" onClick={() => back(id)}>
      <ChevronLeft /> Back to the study
    </button>
  );
}
