import { X } from "lucide-preact";
import { go } from "../state/navigation";
import type { FinishedSolve } from "../state/store";
import { count, formatList, formatNumber, formatPeriod, formatSeconds } from "../text/format";
import { IconButton } from "../ui/IconButton";
import { LoadRefusal, Notice } from "../ui/Notice";
import { compared, comparedSolve } from "./compared";
import { listDifferences, verdict } from "./verdict";
import "./compare.css";

const ROWS: Record<string, (solve: FinishedSolve) => string> = {
  "Error per period": ({ evaluation }) => formatSeconds(evaluation.errorSPerPeriod),
  "If parked": ({ evaluation }) => formatSeconds(evaluation.baselines.bestFixed),
  "If evenly spaced": ({ evaluation }) => formatSeconds(evaluation.baselines.evenSpacing),
  "Mobile sensors": ({ settings }) => String(settings.mobileSensors),
  "Fixed sensors": ({ settings, fixedSensors }) => String(settings.useFixedSensors ? fixedSensors.length : 0),
  Moves: ({ evaluation }) => formatNumber(evaluation.moves),
  Hours: ({ settings }) => formatPeriod(settings),
  Period: ({ settings }) => `${settings.periodMinutes} min`,
  "Scored on": ({ evaluation }) => count(evaluation.dayCount, evaluation.heldOut ? "unseen day" : "fitted day"),
};

export function Comparison({ solve }: { solve: FinishedSolve }) {
  const other = compared.value;
  if (!other) {
    return comparedSolve.refusal.value ? (
      <div class="block">
        <LoadRefusal of={[comparedSolve]} />
      </div>
    ) : null;
  }
  const differences = listDifferences(solve, other);
  return (
    <section class="block stack" aria-label="Comparison">
      <div class="item">
        <p class="lead">{verdict(solve, other, other.name)}</p>
        <span class="actions">
          <IconButton icon={X} label="End the comparison" onClick={() => go({ compare: null })} />
        </span>
      </div>
      {differences.length > 0 && (
        <Notice tone="warning">
          They were scored with different {formatList(differences)}, so this is not like for like.
        </Notice>
      )}
      <table class="comparison">
        <thead>
          <tr>
            <td />
            <th scope="col">
              <span class="symbol symbol-mobile" /> This plan
            </th>
            <th scope="col">
              <span class="symbol symbol-compared" /> The other
            </th>
          </tr>
        </thead>
        <tbody>
          {Object.entries(ROWS).map(([name, read]) => (
            <tr key={name} class={read(solve) === read(other) ? "muted" : "comparison-differs"}>
              <th scope="row">{name}</th>
              <td>{read(solve)}</td>
              <td>{read(other)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">The other plan's sensors are hollow on the map, and dashed in the diagram.</p>
    </section>
  );
}
