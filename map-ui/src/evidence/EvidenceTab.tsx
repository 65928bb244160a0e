import type { ComponentChildren } from "preact";
import { draftCells } from "../adjust/draft";
import type { Evidence } from "../api/types";
import { SelectField } from "../form/Field";
import type { Road } from "../road/road";
import { go } from "../state/navigation";
import { datasets, type FinishedSolve, road, unit } from "../state/store";
import { formatDay, formatSeconds, keepUnits } from "../text/format";
import { Bars, secondsBar } from "../ui/Bars";
import { Loading, LoadRefusal, Notice, Warnings } from "../ui/Notice";
import { markedName } from "../ui/Simulated";
import { TableHead } from "../ui/TableHead";
import { BandTable } from "./BandTable";
import { DaysChart, WhenChart, WhereChart } from "./charts";
import { evidence, scoredOn } from "./evidence";
import { OwnLayout } from "./OwnLayout";
import { describeBands, describeDays, describeError, describeOutages, describeShares, describeTrip } from "./words";
import "./evidence.css";

/** An answer in words, with its figures folded away. */
function Topic({ title, answer, children }: { title: string; answer: string; children: ComponentChildren }) {
  return (
    <details class="block block-folded topic">
      <summary>
        <h3>{title}</h3>
        <span>{keepUnits(answer)}</span>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}

function DatasetChoice({ solve }: { solve: FinishedSolve }) {
  const others = (datasets.data.value ?? []).filter(({ id }) => id !== solve.datasetId);
  if (others.length === 0 && scoredOn.value === null) return null;
  const own = solve.evaluation.heldOut ? "Its held-back days" : "The days that it was fitted to";
  return (
    <SelectField
      name="datasetId"
      label="Score the plan on"
      value={scoredOn.value ?? solve.datasetId}
      options={{ [solve.datasetId]: own, ...Object.fromEntries(others.map((other) => [other.id, markedName(other)])) }}
      onChange={(id) => go({ scoredOn: id === solve.datasetId ? null : id })}
    />
  );
}

function DayTable({ days }: Pick<Evidence, "days">) {
  return (
    <table aria-label="Error by day">
      <TableHead headings={["Day", "This plan", "Even spacing"]} />
      <tbody>
        {days.map(({ day, errorSPerPeriod, evenSpacingSPerPeriod }) => (
          <tr key={day}>
            <th scope="row">{formatDay(day)}</th>
            <td>{formatSeconds(errorSPerPeriod)}</td>
            <td>{formatSeconds(evenSpacingSPerPeriod)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Outages({ outages, errorSPerPeriod }: Pick<Evidence, "outages" | "errorSPerPeriod">) {
  const bars = outages.flatMap(({ sensor, fixed, errorSPerPeriod: value }) =>
    value === null ? [] : secondsBar(fixed ? `Fixed: ${sensor}` : sensor, value),
  );
  return (
    <div class="stack outages">
      <Bars label="Error without each sensor" bars={[secondsBar("All working", errorSPerPeriod, "accent"), ...bars]} />
      <p class="hint">Each sensor in turn is dead all day, and the others keep their places.</p>
    </div>
  );
}

function Topics({ solve, shape, found }: { solve: FinishedSolve; shape: Road; found: Evidence }) {
  return (
    <>
      <Topic title="Day by day" answer={describeDays(found)}>
        <DayTable days={found.days} />
        <p class="hint">The error is summed over the sections. The range is the 95% interval of its mean over days.</p>
      </Topic>
      <Topic title="Speeds" answer={describeBands(found.bands, unit.value)}>
        <BandTable bands={found.bands} />
      </Topic>
      <Topic title="If a sensor dies" answer={describeOutages(found)}>
        <Outages outages={found.outages} errorSPerPeriod={found.errorSPerPeriod} />
      </Topic>
      <Topic title="How true is the truth?" answer={describeShares(found.truthShares)}>
        <p>{found.truth}</p>
      </Topic>
      <section class="block stack" aria-labelledby="arises-title">
        <h3 id="arises-title">Where and when</h3>
        <WhereChart errorSByCell={found.errorSByCell} shape={shape} />
        <WhenChart errorSByPeriod={found.errorSByPeriod} periods={solve.periods} />
      </section>
    </>
  );
}

export function EvidenceTab({ solve }: { solve: FinishedSolve }) {
  const [found, shape] = [evidence.data.value, road.value];
  return (
    <>
      <section class="block stack" aria-label="Evidence">
        <DatasetChoice solve={solve} />
        <LoadRefusal of={[evidence]} />
        {evidence.loading.value && !found && <Loading />}
        {found && (
          <>
            <p class="lead">{keepUnits(describeError(found))}</p>
            {!found.heldOut && <Notice tone="warning">The plan has seen this data. Other days may be worse.</Notice>}
            {draftCells.value && <Notice tone="info">This is the saved plan, without your adjustment.</Notice>}
            <Warnings warnings={found.warnings} />
            {found.days.length > 1 && <DaysChart days={found.days} />}
            <p>{keepUnits(describeTrip(found.trip))}</p>
          </>
        )}
      </section>
      {found && shape && <Topics solve={solve} shape={shape} found={found} />}
      {shape && <OwnLayout solve={solve} shape={shape} plan={found} />}
    </>
  );
}
