import { Undo2 } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import { SelectField } from "../form/Field";
import { Form, FormStatus, Submit } from "../form/Form";
import { go, pageView, view } from "../state/navigation";
import { pickPeriod } from "../state/playback";
import { period } from "../state/selection";
import { type FinishedSolve, solves } from "../state/store";
import { count, formatChange, formatSeconds } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { LoadRefusal, Notice } from "../ui/Notice";
import { changeReach, discardMoves, draftCells, moves, reach, trial, undoMove } from "./draft";
import type { Reach } from "./moves";
import "./adjust.css";

const REACHES: Record<Reach, string> = {
  period: "That period only",
  stay: "The sensor's whole stay",
  onward: "That and all later periods",
};

function Verdict({ solve }: { solve: FinishedSolve }) {
  const { violation, evaluation } = trial.data.value ?? {};
  const savedS = solve.evaluation.errorSPerPeriod;
  if (violation) {
    return (
      <Notice tone="error">
        {violation.detail}{" "}
        {violation.period !== period.value && (
          <button type="button" class="link" onClick={() => pickPeriod(violation.period)}>
            Show that period
          </button>
        )}
      </Notice>
    );
  }
  return (
    <p role="status">
      {evaluation ? (
        <>
          <strong class="figure">{formatSeconds(evaluation.errorSPerPeriod)}</strong> of error per period:{" "}
          {formatChange(evaluation.errorSPerPeriod, savedS)}. The saved plan has {formatSeconds(savedS)}.
        </>
      ) : (
        "Scoring…"
      )}
    </p>
  );
}

/** Shows while there are unsaved moves. */
export function DraftCard({ solve }: { solve: FinishedSolve }) {
  const cells = draftCells.value;
  if (!cells) return null;

  const save = async () => {
    const { id } = await bodyOf(api.POST("/api/v1/solves/{id}/adjustments", { ...byId(solve.id), body: { cells } }));
    const { period, overlay, day, camera } = view.peek();
    discardMoves();
    go({ ...pageView("solve", id), period, overlay, day, camera });
    void solves.reload();
  };

  return (
    <Form label="Your adjustment" class="draft stack" onSubmit={save}>
      <h2>
        Your adjustment <span class="hint">{count(moves.value.length, "change")}, not saved</span>
      </h2>
      <Verdict solve={solve} />
      <LoadRefusal of={[trial]} />
      <SelectField name="reach" label="Move it for" value={reach.value} options={REACHES} onChange={changeReach} />
      <FormStatus />
      <div class="row row-fill">
        <ForPlanners>
          <Submit disabled={!trial.data.value?.evaluation}>Save as a new plan</Submit>
        </ForPlanners>
        <button type="button" class="button" title="Ctrl+Z" onClick={undoMove}>
          <Undo2 /> Undo
        </button>
        <button type="button" class="button" onClick={discardMoves}>
          Discard
        </button>
      </div>
    </Form>
  );
}
