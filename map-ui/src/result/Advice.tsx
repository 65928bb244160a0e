import { computed } from "@preact/signals";
import { api, bodyOf, byId } from "../api/client";
import { Form, FormStatus, Submit } from "../form/Form";
import { getCell } from "../road/road";
import { go, pageView } from "../state/navigation";
import { type FinishedSolve, finished, road, solves } from "../state/store";
import { ForPlanners } from "../ui/ForPlanners";
import { recommend } from "./recommendation";

/** For the open plan. */
export const recommendation = computed(() => {
  const [plan, shape] = [finished.value, road.value];
  if (!plan) return undefined;
  const parkedPiles = shape ? (plan.parkedCells ?? []).map((cell) => getCell(shape, cell).pile) : [];
  return recommend(plan.evaluation, plan.settings, parkedPiles);
});

/** Makes the best parked layout a plan of its own, with a map and a crew sheet. */
export function OpenParked({ solve: { id, name, periods, parkedCells } }: { solve: FinishedSolve }) {
  if (!parkedCells || !recommendation.value?.parkElsewhere) return null;
  const save = async () => {
    const body = { name: `Parked: ${name}`.slice(0, 150), cells: periods.map(() => parkedCells) };
    const saved = await bodyOf(api.POST("/api/v1/solves/{id}/adjustments", { ...byId(id), body }));
    go(pageView("solve", saved.id));
    void solves.reload();
  };
  return (
    <ForPlanners>
      <Form label="The parked layout" onSubmit={save}>
        <FormStatus />
        <Submit class="">Save the parked layout as a plan</Submit>
      </Form>
    </ForPlanners>
  );
}
