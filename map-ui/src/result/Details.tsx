import type { Solve } from "../api/types";
import { describeMovement } from "../request/describeRules";
import { FUSIONS, NOISES, SOLVERS } from "../request/settings";
import { formatNumber, formatSeconds, toPercent } from "../text/format";
import { Facts } from "../ui/Facts";
import { Convergence } from "./Convergence";
import { listObjectives } from "./objectives";

/** The objective and the search's settings, for those who ask. */
export function Details({ solve: { id, plan, settings, convergence, hasFlow, fixedSensors } }: { solve: Solve }) {
  const percent = (share: number) => `${toPercent(share)}%`;
  return (
    <details class="block block-folded">
      <summary>
        <h3>Settings and objective</h3>
      </summary>
      <div class="stack">
        <Facts
          rows={[
            ["Moves", describeMovement(settings)],
            [
              "Fixed sensors",
              settings.useFixedSensors ? `${fixedSensors.length} used. ${FUSIONS[settings.fusion]}` : "None used",
            ],
            [
              "Sensor error",
              `Mobile ${percent(settings.mobileError)}, fixed ${percent(settings.fixedError)}. ${NOISES[settings.noise]}`,
            ],
            ["Traffic weight", String(settings.flowWeight)],
            ["Method", `${SOLVERS[settings.solver]}, seed ${settings.seed}`],
            plan !== null && ["Search time", `${formatSeconds(plan.solveSeconds)} of ${settings.seconds} s`],
            ...(plan ? listObjectives(plan) : []),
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
