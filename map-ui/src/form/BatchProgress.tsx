import { Square } from "lucide-preact";
import { formatShare } from "../text/format";
import { ForPlanners } from "../ui/ForPlanners";
import { Form, FormStatus, Submit } from "./Form";

interface Props {
  label: string;
  share: number;
  onStop(): Promise<void>;
}

/** How far a study or a simulation has come, and the way to stop it. */
export function BatchProgress({ label, share, onStop }: Props) {
  return (
    <Form label="Progress" onSubmit={onStop}>
      <p class="progress-line muted">
        <progress aria-label={label} value={share} />
        {formatShare(share)}
        <ForPlanners>
          <Submit class="small">
            <Square /> Stop
          </Submit>
        </ForPlanners>
      </p>
      <FormStatus />
    </Form>
  );
}
