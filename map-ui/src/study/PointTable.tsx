import type { Status, Study } from "../api/types";
import { solve } from "../state/store";
import { formatNumber, formatSeconds } from "../text/format";
import { Link } from "../ui/Link";
import { TableHead } from "../ui/TableHead";
import { KINDS } from "./kinds";

const WITHOUT_RESULT: Record<Status, string> = {
  queued: "waiting",
  running: "searching",
  done: "no result",
  failed: "failed",
  cancelled: "stopped",
};

export function PointTable({ kind, points, knee }: Pick<Study, "kind" | "points" | "knee">) {
  const { name, x } = KINDS[kind];
  const measure = kind === "flow" ? "Vehicles" : kind === "permanent" ? "Cost" : null;
  const hasParked = kind !== "period" && kind !== "flow";
  const headings = ["Plan", measure, hasParked ? "Moving" : "Error", hasParked && "Parked"].flatMap(
    (text) => text || [],
  );
  const inOrder = measure === "Cost" ? points.toSorted((a, b) => (a.cost ?? 0) - (b.cost ?? 0)) : points;
  return (
    <table aria-label="The study's plans">
      <TableHead headings={headings} />
      <tbody>
        {inOrder.map((point) => (
          <tr key={point.solveId}>
            <th scope="row">
              <Link page="solve" id={point.solveId} current={point.solveId === solve.data.value?.id}>
                {name(point)}
              </Link>{" "}
              {point.value === knee && <span class="tag">Knee</span>}
            </th>
            {point.errorSPerPeriod === null ? (
              <td colSpan={headings.length - 1} class="muted">
                {WITHOUT_RESULT[point.status]}
              </td>
            ) : (
              <>
                {measure && <td>{formatNumber(x(point) ?? 0)}</td>}
                <td>{point.permanent ? "–" : formatSeconds(point.errorSPerPeriod)}</td>
                {hasParked && (
                  <td>{formatSeconds((!point.permanent && point.parkedErrorSPerPeriod) || point.errorSPerPeriod)}</td>
                )}
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
