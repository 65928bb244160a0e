import { SlidersHorizontal } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Simulation } from "../api/types";
import { BatchProgress } from "../form/BatchProgress";
import { choose, focusForm } from "../request/formState";
import { go } from "../state/navigation";
import { isUnderWay, unit } from "../state/store";
import { formatList, formatNumber } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Notice } from "../ui/Notice";
import { TableHead } from "../ui/TableHead";
import { toScenario } from "./scenario";
import { change, NEW, showSimulation, simulations } from "./simulations";
import { describeStatus } from "./words";

function Progress({ shown: { id, progress } }: { shown: Simulation }) {
  async function stop(): Promise<void> {
    await bodyOf(api.POST("/api/v1/simulations/{id}/cancel", byId(id)));
    await simulations.reload();
  }
  return (
    <>
      <BatchProgress label="Simulated so far" share={progress} onStop={stop} />
      <p class="hint">It goes on if you leave this page. Stopping keeps the days that are complete.</p>
    </>
  );
}

function Runs({ runs }: Pick<Simulation, "runs">) {
  const reports = runs.flatMap(({ number, report }) => (report ? { number, ...report } : []));
  if (reports.length === 0) return null;
  return (
    <section class="block stack" aria-labelledby="runs-title">
      <h2 id="runs-title">Vehicles, run by run</h2>
      <table aria-labelledby="runs-title">
        <TableHead headings={["Run", "Vehicles", "Could not enter", "Teleported"]} />
        <tbody>
          {reports.map(({ number, vehicles, notEntered, teleported }) => (
            <tr key={number} class={notEntered + teleported > 0 ? "row-warned" : undefined}>
              <th scope="row">{number}</th>
              <td>{formatNumber(vehicles)}</td>
              <td>{formatNumber(notEntered)}</td>
              <td>{formatNumber(teleported)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        Vehicles cannot enter when the road is full where they start. One that is stuck for five minutes is teleported:
        the simulator takes it off the road. Made with SUMO{" "}
        {formatList([...new Set(reports.map(({ sumoVersion }) => sumoVersion))])}.
      </p>
    </section>
  );
}

/** A simulation while it runs, and once it has ended. */
export function Outcome({ shown }: { shown: Simulation }) {
  const { corridorId, datasetId, failure, warnings } = shown;

  function plan(datasetId: string): void {
    choose(corridorId, { datasetId, days: null });
    go({ simulation: null });
    focusForm();
  }

  function again(): void {
    change(toScenario(shown.settings, unit.peek()));
    showSimulation(NEW);
  }

  return (
    <>
      <section class="block stack" aria-label="Outcome">
        <p class="lead" role="status">
          {describeStatus(shown)}
        </p>
        {isUnderWay(shown.status) && <Progress shown={shown} />}
        {failure && <Notice tone="error">{failure}</Notice>}
        {warnings.map((warning) => (
          <Notice key={warning} tone="warning">
            {warning}
          </Notice>
        ))}
        {!isUnderWay(shown.status) && (
          <ForPlanners>
            <div class="row row-fill list-buttons">
              {datasetId && (
                <button type="button" class="button primary" onClick={() => plan(datasetId)}>
                  Plan with this data
                </button>
              )}
              <button type="button" class="button" onClick={again}>
                <SlidersHorizontal /> Change and rerun
              </button>
            </div>
          </ForPlanners>
        )}
      </section>
      <Runs runs={shown.runs} />
    </>
  );
}
