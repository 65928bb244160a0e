import { useSignal } from "@preact/signals";
import { api, bodyOf } from "../api/client";
import type { Evidence } from "../api/types";
import { TextField } from "../form/Field";
import { Form, FormStatus, Submit } from "../form/Form";
import { locateCell } from "../road/locate";
import { getCell, type Road } from "../road/road";
import type { FinishedSolve } from "../state/store";
import { count, formatChange, formatSeconds } from "../text/format";
import { Bars, secondsBar } from "../ui/Bars";
import { readPiles } from "./piles";
import { describeTrip } from "./words";

interface Props {
  solve: FinishedSolve;
  shape: Road;
  plan: Evidence | undefined;
}

function Verdict({ own, plan }: { own: Evidence; plan: Evidence }) {
  const wins = own.days.filter(
    ({ errorSPerPeriod }, i) => errorSPerPeriod < (plan.days[i]?.errorSPerPeriod ?? 0),
  ).length;
  return (
    <>
      <p>
        Your layout's error is <strong>{formatSeconds(own.errorSPerPeriod)}</strong>:{" "}
        {formatChange(own.errorSPerPeriod, plan.errorSPerPeriod)}. It beats the plan on {wins} of{" "}
        {count(own.days.length, "day")}.
      </p>
      <Bars
        label="Your layout beside the plan"
        bars={[
          secondsBar("Your layout", own.errorSPerPeriod, "accent"),
          secondsBar("This plan", plan.errorSPerPeriod),
          secondsBar("Even spacing", plan.evenSpacingSPerPeriod),
        ]}
      />
      <p class="hint">{describeTrip(own.trip)}</p>
    </>
  );
}

/** Scores parked sensors at typed piles, on the same days as the plan. Nothing is stored. */
export function OwnLayout({ solve, shape, plan }: Props) {
  const typed = useSignal("");
  const scored = useSignal<{ text: string; own: Evidence } | null>(null);
  const { mobileSensors } = solve.settings;

  async function score(): Promise<void> {
    const text = typed.peek();
    const piles = readPiles(text.trim(), mobileSensors);
    const row = await Promise.all(piles.map((pile) => locateCell(solve.corridorId, pile, "cells")));
    const params = { path: { id: solve.id }, query: { datasetId: plan?.datasetId } };
    const own = await bodyOf(api.POST("/api/v1/solves/{id}/evidence", { params, body: { cells: [row] } }));
    scored.value = { text, own };
  }

  const own = scored.value?.text === typed.value ? scored.value.own : undefined;
  return (
    <details class="block block-folded" hidden={!plan}>
      <summary>
        <h3>Try your own layout</h3>
      </summary>
      <Form label="Your own layout" onSubmit={score}>
        <TextField
          name="cells"
          label={mobileSensors === 1 ? "Pile of the parked sensor" : `Piles of ${mobileSensors} parked sensors`}
          hint="Scored on the same days as the plan. Nothing is stored."
          placeholder={solve.plan.cells[0]?.map((cell) => getCell(shape, cell).pile).join("; ")}
          missing="Type a pile for each sensor."
          value={typed.value}
          onInput={(text) => {
            typed.value = text;
          }}
        />
        <FormStatus />
        <Submit class="">Score my layout</Submit>
        <div class="stack" role="status">
          {own && plan && own.datasetId === plan.datasetId && <Verdict own={own} plan={plan} />}
        </div>
      </Form>
    </details>
  );
}
