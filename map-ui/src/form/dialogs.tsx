import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { TextField } from "./Field";
import { Form, FormStatus, Submit } from "./Form";

interface Question {
  title: string;
  /** What goes with the thing deleted. */
  consequence?: string;
  /** Makes it a question for a new name. */
  presentName?: string;
  verb: string;
  act(name: string): Promise<void>;
}

const question = signal<Question | null>(null);

export function askToRename(kind: string, presentName: string, act: (name: string) => Promise<void>): void {
  question.value = { title: `Rename the ${kind}`, presentName, verb: "Rename", act };
}

export function askToDelete(what: string, consequence: string, act: () => Promise<void>): void {
  question.value = { title: `Delete ${what}?`, consequence, verb: "Delete", act };
}

function Dialog({ title, consequence, presentName, verb, act }: Question) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    element.current?.showModal();
    element.current?.querySelector("input")?.select();
  }, []);

  async function submit(data: FormData): Promise<void> {
    await act(String(data.get("name") ?? ""));
    element.current?.close();
  }

  return (
    <dialog
      ref={element}
      aria-labelledby="dialog-title"
      onClose={() => {
        question.value = null;
      }}
    >
      <Form label={verb} onSubmit={submit}>
        <h2 id="dialog-title">{title}</h2>
        {consequence && <p>{consequence} This cannot be undone.</p>}
        {presentName !== undefined && (
          <TextField name="name" label="Name" defaultValue={presentName} missing="Type a name." />
        )}
        <FormStatus />
        <div class="row row-end">
          <button type="button" class="button" onClick={() => element.current?.close()}>
            Cancel
          </button>
          <Submit class={consequence ? "danger" : "primary"}>{verb}</Submit>
        </div>
      </Form>
    </dialog>
  );
}

export function DialogHost() {
  return question.value && <Dialog key={question.value.title} {...question.value} />;
}
