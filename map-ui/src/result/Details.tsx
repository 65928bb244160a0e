import type { Solve } from "../api/types";
import { describeClosed, describeMovement, NOISES, SOLVERS } from "../request/settings";
import { getCell } from "../road/road";
import { corridor, road } from "../state/store";
import { formatNumber, formatSeconds, toPercent } from "../text/format";
import { Facts } from "../ui/Facts";
import { Convergence } from "./Convergence";

function describeObjective({ objective, optimal, estimated }: NonNullable<Solve["plan"]>): string {
  return objective.toFixed(5) + (optimal ? ", proven the best" : estimated ? ", an estimate" : "");
}

/** The objective and the search's settings, for those who ask. */
export function Details({ solve: { id, plan, settings, convergence, hasFlow, fixedSensors } }: { solve: Solve }) {
  const [units, shape] = [corridor.data.value, road.value];
  if (!units || !shape) return null;
  const percent = (share: number) => `${toPercent(share)}%`;
  return (
    <details class="block block-folded">
      <summary>
        <h3>Settings and objective</h3>
      </summary>
      <div class="stack">
        <Facts
          rows={[
            ["Moves", describeMovement(settings, units)],
            settings.closedCells.length > 0 && [
              "Closed",
              describeClosed(settings.closedCells, (cell) => getCell(shape, cell).pile),
            ],
            ["Fixed sensors", settings.useFixedSensors ? `${fixedSensors.length} used` : "None used"],
            [
              "Sensor error",
              `Mobile ${percent(settings.mobileError)}, fixed ${percent(settings.fixedError)}. ${NOISES[settings.noise]}`,
            ],
            ["Traffic weight", String(settings.flowWeight)],
            ["Method", `${SOLVERS[settings.solver]}, seed ${settings.seed}`],
            plan !== null && ["Search time", `${formatSeconds(plan.solveSeconds)} of ${settings.seconds} s`],
            plan !== null && ["Objective", describeObjective(plan)],
            plan?.lowerBound != null && ["Lower bound", plan.lowerBound.toFixed(5)],
            plan !== null && ["Fitted error", `${formatSeconds(plan.errorS)} over all periods`],
            plan !== null && hasFlow && ["Traffic seen", `${formatNumber(plan.flow)} vehicles`],
          ]}
        />
        {plan && <Convergence points={convergence} elapsedS={plan.solveSeconds} totalS={plan.solveSeconds} />}
        <a href={`/api/v1/solves/${id}/problem`} download="problem.json">
          Download the problem file
        </a>
      </div>
    </details>
  );
}
