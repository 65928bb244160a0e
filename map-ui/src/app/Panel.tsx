import { CorridorPanel } from "../corridor/CorridorPanel";
import { NewCorridor } from "../corridor/NewCorridor";
import { SimulationPanel } from "../simulation/SimulationPanel";
import { shownId } from "../simulation/simulations";
import { page } from "../state/navigation";
import { canPlan } from "../state/session";
import { corridor, solve } from "../state/store";
import { datasetDraft } from "../traffic/datasetDraft";
import { ImportPanel } from "../traffic/ImportPanel";
import { Link } from "../ui/Link";
import { Loading, LoadRefusal } from "../ui/Notice";
import { landing } from "./home";
import { SolvePanel } from "./SolvePanel";

/** What the left of the page holds. */
export function Panel() {
  if (page.value === "new-corridor") {
    return canPlan.value ? (
      <NewCorridor />
    ) : (
      <div class="block stack">
        <h1>No corridor is open</h1>
        <p>Once a planner has added one, open it from the list above.</p>
      </div>
    );
  }
  if (page.value === "solve" && solve.data.value) return <SolvePanel solve={solve.data.value} />;
  if (page.value === "corridor" && corridor.data.value) {
    if (shownId.value !== null) return <SimulationPanel corridor={corridor.data.value} />;
    return datasetDraft.value ? (
      <ImportPanel corridor={corridor.data.value} draft={datasetDraft.value} />
    ) : (
      <CorridorPanel corridor={corridor.data.value} />
    );
  }
  const subject = page.value === "home" ? landing : page.value === "solve" ? solve : corridor;
  if (subject.refusal.value?.status !== 404) {
    return <div class="block">{subject.refusal.value ? <LoadRefusal of={[subject]} /> : <Loading />}</div>;
  }
  return (
    <div class="block stack">
      <h1>No such {page.value === "solve" ? "plan" : "corridor"}</h1>
      <p>It may have been deleted, or the address may be incomplete.</p>
      <Link page="home" class="button">
        Open the latest work
      </Link>
    </div>
  );
}
