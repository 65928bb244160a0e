import { ChevronRight } from "lucide-preact";
import { api, bodyOf } from "../api/client";
import type { Study, StudyRequest } from "../api/types";
import { TextField } from "../form/Field";
import { Form, FormStatus, Submit } from "../form/Form";
import { view } from "../state/navigation";
import type { FinishedSolve } from "../state/store";
import { keepUnits } from "../text/format";
import { readAmount } from "../text/typed";
import { ForPlanners } from "../ui/ForPlanners";
import { LoadRefusal } from "../ui/Notice";
import { DeleteStudy } from "./DeleteStudy";
import { KINDS, PERMANENT_NOTE } from "./kinds";
import { OpenStudy } from "./OpenStudy";
import { describeOrigin } from "./origin";
import { showStudy, studies, studyId } from "./studies";
import "./study.css";

async function start(body: StudyRequest): Promise<void> {
  const { id } = await bodyOf(api.POST("/api/v1/studies", { body }));
  // The planner may have gone elsewhere while its solves were prepared.
  if (view.peek().id === body.solveId) showStudy(id);
}

function Starter({ solve, kind }: { solve: FinishedSolve; kind: Study["kind"] }) {
  const { question, about } = KINDS[kind];
  const lacksFlow = kind === "flow" && !solve.hasFlow;
  return (
    <Form label={question} onSubmit={() => start({ solveId: solve.id, kind })}>
      <Submit class="starter" disabled={lacksFlow}>
        <span>
          <strong>{question}</strong> <span class="hint">{lacksFlow ? "Needs data with counts." : about}</span>
        </span>
        <ChevronRight />
      </Submit>
      <FormStatus />
    </Form>
  );
}

function PricedStarter({ solve }: { solve: FinishedSolve }) {
  const { question, about } = KINDS.permanent;
  const submit = (data: FormData) =>
    start({
      solveId: solve.id,
      kind: "permanent",
      mobilePrice: readAmount(data, "mobilePrice"),
      permanentPrice: readAmount(data, "permanentPrice"),
    });
  return (
    <Form label={question} class="stack starter-priced" onSubmit={submit}>
      <p>
        <strong>{question}</strong> <span class="hint">{about}</span>
      </p>
      <div class="pair">
        <TextField name="mobilePrice" label="Price of a mobile one" inputMode="decimal" missing="Type its price." />
        <TextField name="permanentPrice" label="Of a permanent one" inputMode="decimal" missing="Type its price." />
      </div>
      <p class="hint">Prices in any one currency. {PERMANENT_NOTE}</p>
      <FormStatus />
      <Submit class="">Compare at these prices</Submit>
    </Form>
  );
}

function StudyList() {
  const all = studies.data.value;
  return (
    <section class="block stack" aria-labelledby="studies-title">
      <h2 id="studies-title">Studies of this corridor</h2>
      <LoadRefusal of={[studies]} />
      {all?.length === 0 && <p class="muted">None yet.</p>}
      <ul>
        {all?.map((one) => (
          <li key={one.id} class="item">
            <button type="button" class="link" onClick={() => showStudy(one.id)}>
              {KINDS[one.kind].question}
            </button>
            <DeleteStudy shown={one} />
            {one.finding && <p>{keepUnits(one.finding)}</p>}
            <p class="hint">{describeOrigin(one)}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function StudiesTab({ solve }: { solve: FinishedSolve }) {
  if (studyId.value !== null) return <OpenStudy key={studyId.value} />;
  return (
    <>
      <ForPlanners>
        <section class="block stack" aria-labelledby="ask-title">
          <div>
            <h2 id="ask-title">Start a study</h2>
            <p class="hint">Each solves this plan again and again, with one setting varied.</p>
          </div>
          {(["sensors", "period", "precision", "flow"] as const).map((kind) => (
            <Starter key={kind} solve={solve} kind={kind} />
          ))}
          <PricedStarter solve={solve} />
        </section>
      </ForPlanners>
      <StudyList />
    </>
  );
}
