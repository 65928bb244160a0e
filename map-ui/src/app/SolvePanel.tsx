import { ChevronLeft, Plus, SlidersHorizontal } from "lucide-preact";
import { DraftCard } from "../adjust/DraftCard";
import { SensorTable } from "../adjust/SensorTable";
import type { Solve } from "../api/types";
import { Comparison } from "../compare/Comparison";
import { PlanList } from "../compare/PlanList";
import { EvidenceTab } from "../evidence/EvidenceTab";
import { PlanActions } from "../housekeeping/Actions";
import { choose, focusForm } from "../request/formState";
import { toChoices } from "../request/settings";
import { Result } from "../result/Result";
import { Searching } from "../result/Searching";
import { getCell } from "../road/road";
import { SectionsTab } from "../sections/SectionsTab";
import { go, pageView, tab } from "../state/navigation";
import { corridor, type FinishedSolve, finished, isUnderWay, road } from "../state/store";
import type { Tab } from "../state/view";
import { BackToStudy } from "../study/BackToStudy";
import { Finding } from "../study/Finding";
import { StudiesTab } from "../study/StudiesTab";
import { count } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Link } from "../ui/Link";
import { Notice } from "../ui/Notice";
import { isSimulated, TaggedName } from "../ui/Simulated";
import { Tabs } from "../ui/Tabs";

const TAB_NAMES: Record<Tab, string> = {
  result: "Result",
  sensors: "Sensors",
  sections: "Sections",
  evidence: "Evidence",
  studies: "Studies",
  compare: "Compare",
};

/** Opens the form with this solve's settings. */
function planAgain(solve: Solve): void {
  const [units, shape] = [corridor.data.peek(), road.peek()];
  if (units && shape)
    choose(
      solve.corridorId,
      toChoices(solve, units, (cell) => getCell(shape, cell).pile),
    );
  go(pageView("corridor", solve.corridorId));
  focusForm();
}

function Finished({ solve }: { solve: FinishedSolve }) {
  return (
    <>
      <Tabs label="The plan" names={TAB_NAMES} selected={tab.value} onSelect={(next) => go({ tab: next })}>
        {tab.value === "result" && (
          <Result solve={solve}>
            <Finding solve={solve} />
          </Result>
        )}
        {tab.value === "sensors" && <SensorTable solve={solve} />}
        {tab.value === "sections" && <SectionsTab solve={solve} />}
        {tab.value === "evidence" && <EvidenceTab solve={solve} />}
        {tab.value === "studies" && <StudiesTab solve={solve} />}
        {tab.value === "compare" && (
          <>
            <Comparison solve={solve} />
            <PlanList />
          </>
        )}
      </Tabs>
      <DraftCard solve={solve} />
    </>
  );
}

function WithoutPlan({ solve }: { solve: Solve }) {
  return (
    <>
      <div class="block stack">
        {solve.status === "failed" ? (
          <Notice tone="error">The search failed. {solve.failure}</Notice>
        ) : (
          <Notice tone="info">The search was stopped before it had a plan.</Notice>
        )}
        <ForPlanners>
          <button type="button" class="button" onClick={() => planAgain(solve)}>
            <SlidersHorizontal /> Check the settings and try again
          </button>
        </ForPlanners>
      </div>
      <PlanList />
    </>
  );
}

export function SolvePanel({ solve }: { solve: Solve }) {
  const { mobileSensors, from, to, periodMinutes } = solve.settings;

  return (
    <>
      <header class="block solve-header">
        <div class="row">
          <Link page="corridor" id={solve.corridorId} class="back">
            <ChevronLeft /> <span>{solve.corridorName}</span>
          </Link>
          <ForPlanners>
            <button
              type="button"
              class="button small"
              title="Starts from this plan's settings"
              onClick={() => planAgain(solve)}
            >
              <Plus /> New plan
            </button>
          </ForPlanners>
        </div>
        <div class="item">
          <h1>{solve.name}</h1>
          <PlanActions thing={solve} />
          <p class="hint">
            {count(mobileSensors, "sensor")} · {from}–{to} · {periodMinutes}-minute periods
            <br />
            Data: <TaggedName name={solve.datasetName} simulated={isSimulated(solve)} />
          </p>
        </div>
        <BackToStudy solve={solve} />
      </header>
      {finished.value ? (
        <Finished solve={finished.value} />
      ) : isUnderWay(solve.status) ? (
        <Searching solve={solve} />
      ) : (
        <WithoutPlan solve={solve} />
      )}
    </>
  );
}
