import type { Evidence } from "../api/types";
import { BandTable } from "../evidence/BandTable";
import { DaysChart, WhenChart, WhereChart } from "../evidence/charts";
import { evidence } from "../evidence/evidence";
import { describeBands, describeDays, describeError, describeOutages, describeTrip } from "../evidence/words";
import { PrintPage } from "../handover/PrintPage";
import { recommendation } from "../result/Advice";
import { ErrorBars } from "../result/ErrorBars";
import { rules } from "../result/rules";
import { getCell, type Road } from "../road/road";
import { corridor, type FinishedSolve, finished, fixedSensors, road, solve, unit } from "../state/store";
import { count, formatLength, formatPeriod, keepUnits } from "../text/format";
import { Notice } from "../ui/Notice";
import { nameData } from "../ui/Simulated";
import { listCaveats } from "./caveats";
import { PlanMap } from "./PlanMap";

import "./report.css";

/** What fits on the first page. */
const MOST_LISTED = 30;

interface Props {
  plan: FinishedSolve;
  shape: Road;
}

function Places({ plan, shape }: Props) {
  const { cells } = plan.plan;
  const starts = cells[0] ?? [];
  return (
    <>
      <ol class="report-places" aria-label="The sensors' places">
        {starts.slice(0, MOST_LISTED).map((start, sensor) => {
          const moves = cells.filter((row, p) => p > 0 && row[sensor] !== cells[p - 1]?.[sensor]).length;
          return (
            <li key={start}>
              <strong>{sensor + 1}</strong> {getCell(shape, start).pile}
              <span class="muted">, {moves > 0 ? `then ${count(moves, "move")}` : "parked"}</span>
            </li>
          );
        })}
      </ol>
      <p class="hint">
        {starts.length > MOST_LISTED && `These are the first ${MOST_LISTED} of ${starts.length} sensors. `}
        The crew sheet has every stay, with its times and coordinates.
      </p>
    </>
  );
}

function FirstPage({ plan, shape }: Props) {
  const { evaluation, settings } = plan;
  const { action, note } = recommendation.value ?? {};
  const ends = corridor.data.value;
  return (
    <article class="sheet report-page stack" aria-label="Recommendation">
      <div class="report-title">
        <p>
          <strong>{plan.corridorName}</strong>
        </p>
        <p class="hint">
          {ends?.start} to {ends?.end}, {formatLength(shape.lengthM, unit.value)} · {formatPeriod(settings)} · planned
          on {plan.createdAt.slice(0, 10)} with Waypost
        </p>
        <p class="hint">
          Data: {nameData(plan)} · Plan: {plan.name}
        </p>
      </div>
      <h2>{action}</h2>
      <p class="lead">{keepUnits(evaluation.summary)}</p>
      {note && <p>{note}</p>}
      <h3>
        Travel-time error per period <span class="hint">Summed over the sections. Shorter is better.</span>
      </h3>
      <ErrorBars evaluation={evaluation} />
      <h3>
        Where the sensors stand{" "}
        <span class="hint">
          {evaluation.moves > 0
            ? `Numbers are first places, rings later ones: ${count(evaluation.moves, "move")} in all.`
            : "None has to move."}{" "}
          {fixedSensors.value.length > 0 && "Squares are fixed sensors."}{" "}
          {settings.pinnedCells.length > 0 && "Diamonds are pinned."}{" "}
          {settings.closedCells.length > 0 && "Red stripes are closed."}
        </span>
      </h3>
      <PlanMap />
      <Places plan={plan} shape={shape} />
      {rules.value.length > 0 && (
        <p class="hint report-rules">{rules.value.map(([name, rule]) => `${name}: ${rule}.`).join(" ")}</p>
      )}
    </article>
  );
}

function SecondPage({ plan, shape, found }: Props & { found: Evidence }) {
  return (
    <article class="sheet report-page stack" aria-label="Evidence and caveats">
      <h2>The evidence</h2>
      <p class="lead">{keepUnits(describeError(found))}</p>
      <div class="report-grid">
        <div class="stack">
          <h3>Day by day</h3>
          <p>{describeDays(found)}</p>
          <DaysChart days={found.days} />
          <p>{describeTrip(found.trip)}</p>
        </div>
        <div class="stack">
          <h3>Speeds</h3>
          <p>{describeBands(found.bands, unit.value)}</p>
          <BandTable bands={found.bands} />
        </div>
        <div class="stack">
          <h3>Where</h3>
          <WhereChart errorSByCell={found.errorSByCell} shape={shape} />
        </div>
        <div class="stack">
          <h3>When</h3>
          <WhenChart errorSByPeriod={found.errorSByPeriod} periods={plan.periods} />
        </div>
      </div>
      <p>
        <strong>If a sensor dies.</strong> {describeOutages(found)}
      </p>
      <h2>Caveats</h2>
      <ul class="report-caveats">
        {listCaveats(plan, found).map((caveat) => (
          <li key={caveat}>{caveat}</li>
        ))}
      </ul>
      <p class="hint report-credit">{corridor.data.value?.note}</p>
    </article>
  );
}

/** Two printed pages for whoever decides. */
export function Report() {
  const [open, plan, shape, found] = [solve.data.value, finished.value, road.value, evidence.data.value];

  return (
    <PrintPage title="Report" content={evidence}>
      {open && !plan && <Notice tone="info">There is no report until the search has ended with a plan.</Notice>}
      {plan && shape && found && (
        <>
          <FirstPage plan={plan} shape={shape} />
          <SecondPage plan={plan} shape={shape} found={found} />
        </>
      )}
    </PrintPage>
  );
}
