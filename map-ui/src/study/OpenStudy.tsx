import { Square, Trash2, X } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Study } from "../api/types";
import { amend, go, pageView } from "../state/navigation";
import { canPlan } from "../state/session";
import { isUnderWay, solve, solves } from "../state/store";
import { askToDelete } from "../ui/dialogs";
import { TextField } from "../ui/Field";
import { Form, FormStatus, Submit } from "../ui/Form";
import { ForPlanners } from "../ui/ForPlanners";
import { count, formatMoment, formatSeconds, keepUnits } from "../ui/format";
import { IconButton } from "../ui/IconButton";
import { Link } from "../ui/Link";
import { Loading, LoadProblem, Notice } from "../ui/Notice";
import { Plot } from "../ui/Plot";
import { readAmount } from "./amount";
import { drawStudy } from "./curves";
import { KINDS, PERMANENT_NOTE } from "./kinds";
import { PointTable } from "./PointTable";
import { showStudy, studies, study, target } from "./studies";

export function describeOrigin({ datasetName, createdAt, points, status }: Study): string {
  const solved = points.filter(({ errorS }) => errorS !== null).length;
  const plans = count(points.length, "plan");
  const state = isUnderWay(status) ? "so far" : status === "cancelled" ? "before it was stopped" : "solved";
  const progress = status === "done" ? plans : `${solved} of ${plans} ${state}`;
  return `${datasetName} · ${formatMoment(createdAt)} · ${progress}`;
}

export function DeleteStudy({ shown: { id, kind, points, fromSolve, corridorId } }: { shown: Study }) {
  const { question } = KINDS[kind];
  async function remove(): Promise<void> {
    await bodyOf(api.DELETE("/api/v1/studies/{id}", byId(id)));
    if (solve.data.peek()?.studyId !== id) amend({ study: null });
    else amend(fromSolve ? { ...pageView("solve", fromSolve), tab: "studies" } : pageView("corridor", corridorId));
    await studies.reload();
  }
  const consequence = `Its ${count(points.length, "plan")} will go with it. The plan that it started from stays.`;
  if (!canPlan.value) return <span />;
  return (
    <span class="actions">
      <IconButton
        icon={Trash2}
        label={`Delete study ${question}`}
        onClick={() => askToDelete(`the study “${question}”`, consequence, remove)}
      />
    </span>
  );
}

function Progress({ shown: { id, points } }: { shown: Study }) {
  const ended = points.filter(({ status }) => !isUnderWay(status)).length;
  async function stop(): Promise<void> {
    await bodyOf(api.POST("/api/v1/studies/{id}/cancel", byId(id)));
    await study.reload();
  }
  return (
    <Form label="Progress" onSubmit={stop}>
      <p class="progress-line muted">
        <progress aria-label="Plans solved" max={points.length} value={ended} />
        <ForPlanners>
          <Submit class="small">
            <Square /> Stop
          </Submit>
        </ForPlanners>
      </p>
      <FormStatus />
    </Form>
  );
}

function Fewest({ shown, targetErrorS }: { shown: Study; targetErrorS: number }) {
  const point = shown.points.find(({ value, permanent }) => value === shown.fewestSensors && !permanent);
  const soFar = isUnderWay(shown.status) ? " so far" : "";
  if (!point || point.errorS === null) {
    return `No number of mobile sensors tried${soFar} keeps the error under ${formatSeconds(targetErrorS)}.`;
  }
  const parkedS = point.parkedErrorS !== null && point.parkedErrorS <= targetErrorS ? point.parkedErrorS : null;
  return (
    <>
      The fewest{soFar} is{" "}
      <Link page="solve" id={point.solveId}>
        <strong>{count(point.value, "mobile sensor")}</strong>
      </Link>
      : {parkedS === null ? "moving" : "even parked"}, the error is {formatSeconds(parkedS ?? point.errorS)}.
    </>
  );
}

function Target({ shown, targetErrorS }: { shown: Study; targetErrorS: number | undefined }) {
  async function ask(data: FormData): Promise<void> {
    target.value = { studyId: shown.id, errorS: readAmount(data, "targetErrorS") };
  }
  return (
    <Form label="Fewest sensors" onSubmit={ask}>
      <div class="study-target">
        <TextField
          name="targetErrorS"
          label="The fewest sensors for an error under"
          suffix="s"
          inputMode="decimal"
          defaultValue={targetErrorS?.toString()}
          missing="Type the error that you can accept."
        />
        <Submit class="">Find</Submit>
      </div>
      <p role="status">{targetErrorS !== undefined && <Fewest shown={shown} targetErrorS={targetErrorS} />}</p>
    </Form>
  );
}

export function OpenStudy() {
  const shown = study.data.value;
  const close = () => showStudy(null);
  if (!shown) {
    return (
      <div class="block stack">
        {study.problem.value ? <LoadProblem of={[study]} /> : <Loading />}
        <button type="button" class="link" onClick={close}>
          Back to all studies
        </button>
      </div>
    );
  }
  const { question, axis } = KINDS[shown.kind];
  const origin = solves.data.value?.find(({ id }) => id === shown.fromSolve);
  return (
    <section class="block stack study" aria-labelledby="study-title">
      <div class="item">
        <h2 id="study-title">{question}</h2>
        <span class="actions study-actions">
          <DeleteStudy shown={shown} />
          <IconButton icon={X} label="Back to all studies" onClick={close} />
        </span>
        <p class="hint">{describeOrigin(shown)}</p>
        {shown.fromSolve !== solve.data.value?.id && (
          <p class="hint">Its settings are those of {origin ? `the plan “${origin.name}”` : "another plan"}.</p>
        )}
      </div>
      {isUnderWay(shown.status) && <Progress shown={shown} />}
      <p class="lead" role="status">
        {shown.finding && keepUnits(shown.finding)}
      </p>
      {shown.status === "cancelled" && <Notice tone="info">Stopped early. These are the plans solved by then.</Notice>}
      {shown.status === "failed" && <Notice tone="error">A search failed. Open its plan to see why.</Notice>}
      <Plot
        label={`The error per period, against: ${axis}. The table below has the figures.`}
        heightPx={200}
        {...drawStudy(shown)}
        onPick={({ id }) => go(pageView("solve", id))}
      />
      <p class="hint">
        Error per period, {shown.heldOut ? "on unseen days" : "on the fitted days, so other days may be worse"}. Pick a
        point to open its plan. {shown.kind === "permanent" && PERMANENT_NOTE}
        {shown.kind === "period" && "Every plan is scored on the shortest period."}
      </p>
      {(shown.kind === "sensors" || shown.kind === "permanent") && (
        <Target shown={shown} targetErrorS={shown.targetErrorS} />
      )}
      <PointTable kind={shown.kind} points={shown.points} knee={shown.knee} />
    </section>
  );
}
