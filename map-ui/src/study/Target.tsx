import type { Study } from "../api/types";
import { TextField } from "../form/Field";
import { Form, Submit } from "../form/Form";
import { isUnderWay } from "../state/store";
import { count, formatSeconds } from "../text/format";
import { readAmount } from "../text/typed";
import { Link } from "../ui/Link";
import { target } from "./studies";

function Fewest({ shown, targetErrorS }: { shown: Study; targetErrorS: number }) {
  const point = shown.points.find(({ value, permanent }) => value === shown.fewestSensors && !permanent);
  const soFar = isUnderWay(shown.status) ? " so far" : "";
  if (!point || point.errorS === null) {
    return `No number of mobile sensors tried${soFar} keeps the error under ${formatSeconds(targetErrorS)}.`;
  }
  const parkedS = point.parkedErrorS !== null && point.parkedErrorS <= targetErrorS ? point.parkedErrorS : null;
  return (
    <>
      The fewest{soFar} is{" "}
      <Link page="solve" id={point.solveId}>
        <strong>{count(point.value, "mobile sensor")}</strong>
      </Link>
      : {parkedS === null ? "moving" : "even parked"}, the error is {formatSeconds(parkedS ?? point.errorS)}.
    </>
  );
}

export function Target({ shown, targetErrorS }: { shown: Study; targetErrorS: number | undefined }) {
  async function ask(data: FormData): Promise<void> {
    target.value = { studyId: shown.id, errorS: readAmount(data, "targetErrorS") };
  }
  return (
    <Form label="Fewest sensors" onSubmit={ask}>
      <div class="study-target">
        <TextField
          name="targetErrorS"
          label="The fewest sensors for an error under"
          suffix="s"
          inputMode="decimal"
          defaultValue={targetErrorS?.toString()}
          missing="Type the error that you can accept."
        />
        <Submit class="">Find</Submit>
      </div>
      <p role="status">{targetErrorS !== undefined && <Fewest shown={shown} targetErrorS={targetErrorS} />}</p>
    </Form>
  );
}
