import { Trash2 } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Study } from "../api/types";
import { askToDelete } from "../form/dialogs";
import { amend, pageView } from "../state/navigation";
import { canPlan } from "../state/session";
import { solve } from "../state/store";
import { count } from "../text/format";
import { IconButton } from "../ui/IconButton";
import { KINDS } from "./kinds";
import { studies } from "./studies";

export function DeleteStudy({ shown: { id, kind, points, fromSolveId, corridorId } }: { shown: Study }) {
  const { question } = KINDS[kind];
  async function remove(): Promise<void> {
    await bodyOf(api.DELETE("/api/v1/studies/{id}", byId(id)));
    if (solve.data.peek()?.studyId !== id) amend({ study: null });
    else amend(fromSolveId ? { ...pageView("solve", fromSolveId), tab: "studies" } : pageView("corridor", corridorId));
    await studies.reload();
  }
  const consequence = `Its ${count(points.length, "plan")} will go with it. The plan that it started from stays.`;
  if (!canPlan.value) return <span />;
  return (
    <span class="actions">
      <IconButton
        icon={Trash2}
        label={`Delete study ${question}`}
        onClick={() => askToDelete(`the study “${question}”`, consequence, remove)}
      />
    </span>
  );
}
