import { X } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Study } from "../api/types";
import { BatchProgress } from "../form/BatchProgress";
import { go, pageView } from "../state/navigation";
import { isUnderWay, solve, solves } from "../state/store";
import { keepUnits } from "../text/format";
import { IconButton } from "../ui/IconButton";
import { Loading, LoadRefusal, Notice } from "../ui/Notice";
import { Plot } from "../ui/Plot";
import { drawStudy, gainsLittle } from "./curves";
import { DeleteStudy } from "./DeleteStudy";
import { KINDS, PERMANENT_NOTE } from "./kinds";
import { describeOrigin } from "./origin";
import { PointTable } from "./PointTable";
import { showStudy, study } from "./studies";
import { Target } from "./Target";

function Progress({ shown: { id, points } }: { shown: Study }) {
  const ended = points.filter(({ status }) => !isUnderWay(status)).length;
  async function stop(): Promise<void> {
    await bodyOf(api.POST("/api/v1/studies/{id}/cancel", byId(id)));
    await study.reload();
  }
  return <BatchProgress label="Plans solved" share={ended / points.length} onStop={stop} />;
}

export function OpenStudy() {
  const shown = study.data.value;
  const close = () => showStudy(null);
  if (!shown) {
    return (
      <div class="block stack">
        {study.refusal.value ? <LoadRefusal of={[study]} /> : <Loading />}
        <button type="button" class="link" onClick={close}>
          Back to all studies
        </button>
      </div>
    );
  }
  const { question, axis } = KINDS[shown.kind];
  const origin = solves.data.value?.find(({ id }) => id === shown.fromSolveId);
  return (
    <section class="block stack study" aria-labelledby="study-title">
      <div class="item">
        <h2 id="study-title">{question}</h2>
        <span class="actions study-actions">
          <DeleteStudy shown={shown} />
          <IconButton icon={X} label="Back to all studies" onClick={close} />
        </span>
        <p class="hint">{describeOrigin(shown)}</p>
        {shown.fromSolveId !== solve.data.value?.id && (
          <p class="hint">Its settings are those of {origin ? `the plan “${origin.name}”` : "another plan"}.</p>
        )}
      </div>
      {isUnderWay(shown.status) && <Progress shown={shown} />}
      <p class="lead" role="status">
        {shown.finding && keepUnits(shown.finding)}
      </p>
      {gainsLittle(shown) && (
        <Notice tone="info">
          More sensors gain little here. Either the road is already well covered, or the readings themselves are off: in
          a stop-and-go queue a sensor reads too fast wherever it stands. Evidence shows that as a bias at low speeds.
        </Notice>
      )}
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
        <Target shown={shown} targetErrorSPerPeriod={shown.targetErrorSPerPeriod} />
      )}
      <PointTable kind={shown.kind} points={shown.points} knee={shown.knee} />
    </section>
  );
}
