import { ChevronLeft, ChevronRight, X } from "lucide-preact";
import type { Section } from "../api/types";
import { getCell, middleM, type Road } from "../road/road";
import { go } from "../state/navigation";
import { day, period, periods } from "../state/selection";
import { type FinishedSolve, road, unit } from "../state/store";
import { formatDay, formatLength, formatNumber, formatPeriod, formatSeconds } from "../text/format";
import { Bars } from "../ui/Bars";
import { IconButton } from "../ui/IconButton";
import { Loading, LoadRefusal } from "../ui/Notice";
import { TableHead } from "../ui/TableHead";
import { SectionCharts } from "./SectionCharts";
import { sections, selectedSection, visits } from "./sections";
import "./sections.css";

function describeMoment(): string {
  const now = periods.value[period.value];
  return [day.value && formatDay(day.value), now && formatPeriod(now)].filter(Boolean).join(", ");
}

function Extent({ shape, section }: { shape: Road; section: Section }) {
  const now = section.periods[period.value];
  if (!now) return null;
  const lengthM = middleM(shape, now.toCell) - middleM(shape, now.fromCell);
  const moves = section.periods.some(({ fromCell, toCell }) => fromCell !== now.fromCell || toCell !== now.toCell);
  return (
    <p class="hint">
      {getCell(shape, now.fromCell).pile} to {getCell(shape, now.toCell).pile} · {formatLength(lengthM, unit.value)}
      {moves && " · its ends move with the sensors"}
      <br />
      Figures are for {describeMoment()}
    </p>
  );
}

function SectionList({ shape, all }: { shape: Road; all: Section[] }) {
  return (
    <section class="block stack" aria-labelledby="sections-title">
      <div>
        <h2 id="sections-title">Travel times, {describeMoment()}</h2>
        <p class="hint">Pick a section here, on the map or in the diagram to see its whole day.</p>
      </div>
      <table aria-label="Sections">
        <TableHead headings={["Section", "Estimated", "True"]} />
        <tbody>
          {all.map(({ section, periods: through }) => {
            const now = through[period.value];
            return (
              now && (
                <tr key={section}>
                  <th scope="row">
                    <button type="button" class="link" onClick={() => go({ section })}>
                      {section}. {getCell(shape, now.fromCell).pile} to {getCell(shape, now.toCell).pile}
                    </button>
                  </th>
                  <td>{formatSeconds(now.estimatedTimeS)}</td>
                  <td>{formatSeconds(now.trueTimeS)}</td>
                </tr>
              )
            );
          })}
        </tbody>
      </table>
    </section>
  );
}

function Visits({ solve }: { solve: FinishedSolve }) {
  const bars = (visits.data.value ?? []).map((stretch) => ({
    label: `${stretch.fromPile} to ${stretch.toPile}`,
    value: stretch.visits,
    text: formatNumber(stretch.visits),
  }));
  return (
    <section class="block stack" aria-labelledby="visits-title">
      <div>
        <h2 id="visits-title">Visits per {solve.fixedSensors.length > 0 ? "section" : "stretch"}</h2>
        <p class="hint">One visit is one mobile sensor for one period, in the saved plan.</p>
      </div>
      <LoadRefusal of={[visits]} />
      <Bars label="Visits" bars={bars} />
    </section>
  );
}

export function SectionsTab({ solve }: { solve: FinishedSolve }) {
  const [shape, all, section] = [road.value, sections.data.value, selectedSection.value];
  if (!shape || !all)
    return <div class="block">{sections.refusal.value ? <LoadRefusal of={[sections]} /> : <Loading />}</div>;
  if (!section) {
    return (
      <>
        <SectionList shape={shape} all={all} />
        <Visits solve={solve} />
      </>
    );
  }
  const step = (by: number) => go({ section: ((section.section - 1 + by + all.length) % all.length) + 1 });
  return (
    <section class="block stack" aria-labelledby="section-title">
      <div class="item">
        <h2 id="section-title">
          Section {section.section} of {all.length}
        </h2>
        <span class="actions">
          <IconButton icon={ChevronLeft} label="Previous section" onClick={() => step(-1)} />
          <IconButton icon={ChevronRight} label="Next section" onClick={() => step(1)} />
          <IconButton icon={X} label="Back to all sections" onClick={() => go({ section: null })} />
        </span>
        <Extent shape={shape} section={section} />
      </div>
      <SectionCharts section={section} hasFlow={solve.hasFlow} />
    </section>
  );
}
