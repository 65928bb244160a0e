import type { Evidence } from "../api/types";
import { describeShares } from "../evidence/words";
import type { FinishedSolve } from "../state/store";
import { count, formatDays, toPercent } from "../text/format";

/** What fits on the second page beside the rest, counting each warning's last line as full. */
const WARNING_LINES = 6;
const LINE_CHARS = 110;

/** As many warnings as fit, the shortest first, and the number of the others. */
function fitWarnings(warnings: string[]): string[] {
  let lines = 0;
  const shown = warnings
    .toSorted((a, b) => a.length - b.length)
    .filter((warning) => {
      lines += Math.ceil(warning.length / LINE_CHARS);
      return lines <= WARNING_LINES;
    });
  const left = warnings.length - shown.length;
  return left > 0 ? [...shown, `Not shown here: ${count(left, "warning")}. See the plan's Evidence tab.`] : shown;
}

export function listCaveats({ settings, status, moveCheck }: FinishedSolve, found: Evidence): string[] {
  const percent = (share: number) => `${toPercent(share)}%`;
  const fixed = settings.useFixedSensors ? `, and fixed ones by ${percent(settings.fixedError)}` : "";
  return [
    found.heldOut
      ? `The plan was fitted to ${formatDays(settings.fitDays)}, and scored on ${formatDays(settings.testDays)}. Other seasons, road works and incidents may differ.`
      : "The plan was scored on the data that it was fitted to. Other days may well be worse.",
    ...(moveCheck ? [moveCheck.summary] : []),
    `${found.truth} ${describeShares(found.truthShares)}`,
    `The figures are computed, not measured in the field. Mobile sensors are taken to be off by ${percent(settings.mobileError)}${fixed}.`,
    ...(status === "cancelled" ? ["The search was stopped early, so a better plan may exist."] : []),
    // The shares above already say these.
    ...fitWarnings(found.warnings.filter((warning) => !warning.includes("% of the readings in these hours"))),
  ];
}
