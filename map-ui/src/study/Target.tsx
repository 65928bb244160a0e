import type { Study } from "../api/types";
import { TextField } from "../form/Field";
import { Form, Submit } from "../form/Form";
import { isUnderWay } from "../state/store";
import { count, formatSeconds } from "../text/format";
import { readAmount } from "../text/typed";
import { Link } from "../ui/Link";
import { target } from "./studies";

function Fewest({ shown, targetErrorSPerPeriod }: { shown: Study; targetErrorSPerPeriod: number }) {
  const point = shown.points.find(({ value, permanent }) => value === shown.fewestSensors && !permanent);
  const soFar = isUnderWay(shown.status) ? " so far" : "";
  if (!point || point.errorSPerPeriod === null) {
    return `No number of mobile sensors tried${soFar} keeps the error under ${formatSeconds(targetErrorSPerPeriod)}.`;
  }
  const parkedS =
    point.parkedErrorSPerPeriod !== null && point.parkedErrorSPerPeriod <= targetErrorSPerPeriod
      ? point.parkedErrorSPerPeriod
      : null;
  return (
    <>
      The fewest{soFar} is{" "}
      <Link page="solve" id={point.solveId}>
        <strong>{count(point.value, "mobile sensor")}</strong>
      </Link>
      : {parkedS === null ? "moving" : "even parked"}, the error is {formatSeconds(parkedS ?? point.errorSPerPeriod)}.
    </>
  );
}

export function Target({ shown, targetErrorSPerPeriod }: { shown: Study; targetErrorSPerPeriod: number | undefined }) {
  async function ask(data: FormData): Promise<void> {
    target.value = { studyId: shown.id, errorSPerPeriod: readAmount(data, "targetErrorSPerPeriod") };
  }
  return (
    <Form label="Fewest sensors" onSubmit={ask}>
      <div class="study-target">
        <TextField
          name="targetErrorSPerPeriod"
          label="The fewest sensors for an error under"
          suffix="s"
          inputMode="decimal"
          defaultValue={targetErrorSPerPeriod?.toString()}
          missing="Type the error that you can accept."
        />
        <Submit class="">Find</Submit>
      </div>
      <p role="status">
        {targetErrorSPerPeriod !== undefined && <Fewest shown={shown} targetErrorSPerPeriod={targetErrorSPerPeriod} />}
      </p>
    </Form>
  );
}
