import type { Solve } from "../api/types";

type Plan = Pick<NonNullable<Solve["plan"]>, "objective" | "lowerBound" | "optimal" | "estimated" | "net">;

/** Where moves or failures have a price, the search and its bound are about the net value, not the paper's objective. */
export function listObjectives(plan: Plan): [string, string][] {
  const { objective, lowerBound, optimal } = plan.net ?? plan;
  const value = objective.toFixed(5) + (optimal ? ", proven the best" : plan.estimated ? ", an estimate" : "");
  const rows: [string, string][] = plan.net
    ? [
        ["Objective", `${plan.objective.toFixed(5)}, as in the paper`],
        ["Net of costs", value],
      ]
    : [["Objective", value]];
  if (lowerBound == null) return rows;
  const gap = optimal ? "" : `, a gap of ${Math.max(0, objective - lowerBound).toFixed(5)}`;
  return [...rows, [plan.net ? "Its lower bound" : "Lower bound", lowerBound.toFixed(5) + gap]];
}
