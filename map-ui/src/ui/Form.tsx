import { useSignal } from "@preact/signals";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useEffect, useRef } from "preact/hooks";
import { asProblem, Problem } from "../api/problem";
import { Notice } from "./Notice";

interface FormState {
  busy: boolean;
  /** Its `field` is the name of the control that shows it, or null if none does. */
  problem: Problem | null;
  /** The share of an upload that has been sent. */
  sent: number | null;
}

const IDLE: FormState = { busy: false, problem: null, sent: null };
const FormContext = createContext(IDLE);

export function useForm(): FormState {
  return useContext(FormContext);
}

interface Props {
  label: string;
  class?: string;
  /** May throw a Problem, which then shows beside the field that it names. */
  onSubmit(data: FormData, onProgress: (share: number) => void): Promise<void>;
  children: ComponentChildren;
}

function findControl(form: HTMLFormElement | null, field: string | null | undefined) {
  return field ? form?.querySelector<HTMLElement>(`[name="${CSS.escape(field)}"]`) : null;
}

function readForm(form: HTMLFormElement): FormData {
  const missing = form.querySelector<HTMLInputElement>("input:invalid");
  if (missing) throw new Problem(missing.dataset.missing ?? missing.validationMessage, missing.name);
  // A field left empty is left out, so that the server's default holds.
  const data = new FormData();
  for (const [name, value] of new FormData(form)) {
    const given = typeof value === "string" ? value.trim() : value;
    if (typeof given === "string" ? given : given.name) data.append(name, given);
  }
  return data;
}

export function Form({ label, onSubmit, children, class: className = "stack" }: Props) {
  const element = useRef<HTMLFormElement>(null);
  const state = useSignal(IDLE);
  const { problem } = state.value;

  useEffect(() => {
    const control = findControl(element.current, problem?.field);
    control?.closest("details")?.setAttribute("open", "");
    control?.focus();
    control?.closest(".field")?.scrollIntoView({ block: "nearest" });
  }, [problem]);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    const form = element.current;
    if (!form || state.peek().busy) return;
    state.value = { ...IDLE, busy: true };
    try {
      await onSubmit(readForm(form), (sent) => {
        state.value = { ...state.peek(), sent };
      });
      state.value = IDLE;
    } catch (error) {
      const { message, field } = asProblem(error);
      state.value = { ...IDLE, problem: new Problem(message, findControl(form, field) ? field : null) };
    }
  }

  return (
    <form ref={element} class={className} aria-label={label} noValidate onSubmit={submit}>
      <FormContext.Provider value={state.value}>{children}</FormContext.Provider>
    </form>
  );
}

/** An upload's progress, and any refusal that belongs to no field. */
export function FormStatus() {
  const { problem, sent } = useForm();
  if (problem && problem.field === null) return <Notice tone="error">{problem.message}</Notice>;
  if (sent === null) return null;
  return (
    <p class="progress-line muted" role="status">
      <progress aria-label="Upload" {...(sent < 1 && { value: sent })} key={sent < 1} />
      {sent < 1 ? `Uploading, ${Math.round(sent * 100)}%` : "Reading the file…"}
    </p>
  );
}

interface SubmitProps {
  class?: string;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Submit({ children, disabled, class: className = "primary" }: SubmitProps) {
  // Not `disabled` while busy: that would drop the keyboard's focus.
  return (
    <button type="submit" class={`button ${className}`} disabled={disabled} aria-disabled={useForm().busy}>
      {children}
    </button>
  );
}
