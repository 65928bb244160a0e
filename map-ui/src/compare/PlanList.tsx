import { useEffect } from "preact/hooks";
import type { SolveSummary, Status } from "../api/types";
import { PlanActions } from "../housekeeping/Actions";
import { go } from "../state/navigation";
import { pollWhileUnderWay } from "../state/poll";
import { finished, solve, solves } from "../state/store";
import { count, formatMoment, formatSeconds } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Link } from "../ui/Link";
import { LoadRefusal } from "../ui/Notice";
import { nameData } from "../ui/Simulated";
import { comparedId } from "./compared";

const STATUS_WORDS: Record<Status, string> = {
  queued: "waiting",
  running: "searching",
  done: "",
  failed: "failed",
  cancelled: "stopped early",
};

function PlanItem({ plan }: { plan: SolveSummary }) {
  const { id, name, errorSPerPeriod } = plan;
  const isOpen = id === solve.data.value?.id;
  const isCompared = id === comparedId.value;
  const facts = [count(plan.mobileSensors, "sensor"), plan.adjustedFromId && "adjusted", STATUS_WORDS[plan.status]];
  return (
    <li class="item plan-item">
      <Link page="solve" id={id} current={isOpen}>
        {name}
      </Link>
      <PlanActions thing={plan} />
      <p class="hint">
        {errorSPerPeriod !== null && <strong>{formatSeconds(errorSPerPeriod)} of error · </strong>}
        {facts.filter(Boolean).join(" · ")}
        <br />
        {nameData(plan)} · {formatMoment(plan.createdAt)}
      </p>
      {isOpen && <span class="hint">Open now</span>}
      {finished.value && !isOpen && errorSPerPeriod !== null && (
        <button
          type="button"
          class="button small"
          aria-label={`Compare with ${name}`}
          aria-pressed={isCompared}
          onClick={(event) => {
            go({ compare: isCompared ? null : id });
            event.currentTarget.closest(".panel")?.scrollTo(0, 0);
          }}
        >
          Compare
        </button>
      )}
    </li>
  );
}

export function PlanList() {
  const plans = solves.data.value;

  useEffect(() => pollWhileUnderWay(solves), []);

  return (
    <section class="block stack" aria-labelledby="plans-title">
      <h2 id="plans-title">Plans for this corridor</h2>
      <LoadRefusal of={[solves]} />
      {plans?.length === 0 && (
        <p class="muted">
          None yet. <ForPlanners>Type a number of sensors above, and find the first.</ForPlanners>
        </p>
      )}
      <ul>
        {plans?.map((plan) => (
          <PlanItem key={plan.id} plan={plan} />
        ))}
      </ul>
      {plans?.length === 1 && finished.value && (
        <p class="muted">
          There is nothing to compare it with yet.{" "}
          <ForPlanners>Press “New plan”, or move a sensor and save.</ForPlanners>
        </p>
      )}
    </section>
  );
}
