import { useSignal } from "@preact/signals";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useEffect, useRef } from "preact/hooks";
import { asProblem, Problem } from "../api/problem";
import type { Choice } from "../api/types";
import { PileSheet } from "../upload/PileSheet";
import { Sheet } from "../upload/sheet";
import { formatField } from "./format";
import { UploadProgress } from "./Notice";
import { Refusal } from "./Refusal";

interface Progress {
  busy: boolean;
  problem: Problem | null;
  /** Whether a field shows the problem. */
  placed: boolean;
  /** The share of an upload that has been sent. */
  sent: number | null;
}

interface FormState extends Progress {
  /** Answers the problem's question, and sends the form again. */
  answer(choice: Choice): void;
  /** Answers to questions that no field on show holds. */
  answers: Record<string, Choice>;
  forget(): void;
  /** A table that the server asked for. */
  sheet: Sheet | null;
}

const IDLE: Progress = { busy: false, problem: null, placed: false, sent: null };
const FormContext = createContext<FormState>({ ...IDLE, answer() {}, answers: {}, forget() {}, sheet: null });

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

/** Enters a value as a planner would. False if the control cannot hold it. */
function enter(control: HTMLElement | null | undefined, value: string): boolean {
  const fits =
    control instanceof HTMLSelectElement
      ? [...control.options].some((option) => option.value === value)
      : control instanceof HTMLInputElement && control.type === "text";
  if (!control || !fits) return false;
  Object.assign(control, { value });
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}

export function Form({ label, onSubmit, children, class: className = "stack" }: Props) {
  const element = useRef<HTMLFormElement>(null);
  const state = useSignal(IDLE);
  const answers = useSignal<Record<string, Choice>>({});
  const sheet = useSignal<Sheet | null>(null);
  const { problem, placed } = state.value;

  useEffect(() => {
    const control = placed ? findControl(element.current, problem?.field) : null;
    control?.closest("details")?.setAttribute("open", "");
    const target = element.current?.querySelector<HTMLElement>(".answers button") ?? control;
    target?.focus();
    target?.closest(".field, .notice")?.scrollIntoView({ block: "nearest" });
  }, [problem, placed]);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    const form = element.current;
    if (!form || state.peek().busy) return;
    state.value = { ...IDLE, busy: true };
    try {
      const data = readForm(form);
      for (const [field, { value }] of Object.entries(answers.value)) data.set(field, value);
      if (sheet.value?.begun.value) data.append(sheet.value.field, sheet.value.toFile());
      await onSubmit(data, (sent) => {
        state.value = { ...state.peek(), sent };
      });
      forget();
      state.value = IDLE;
    } catch (error) {
      const refusal = asProblem(error);
      if (refusal.template) sheet.value ??= new Sheet(refusal.template, refusal.field);
      const control = findControl(form, refusal.field);
      // A question's buttons do the control's work, so a fold need not open for it.
      const spared = refusal.isQuestion && control?.closest("details:not([open])");
      state.value = { ...IDLE, problem: refusal, placed: Boolean(control && !spared) };
    }
  }

  function answer(choice: Choice): void {
    if (!problem?.field) return;
    if (!placed || !enter(findControl(element.current, problem.field), choice.value)) {
      answers.value = { ...answers.value, [problem.field]: choice };
    }
    // Once the form has been drawn with the answer.
    window.setTimeout(() => element.current?.requestSubmit());
  }

  function forget(): void {
    answers.value = {};
    sheet.value = null;
  }

  /** An answer holds only for the files that it was about, and until its own field is set. */
  function notice({ target }: Event): void {
    if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
    const { [target.name]: overruled, ...others } = answers.value;
    if (target.type === "file") forget();
    else if (overruled) answers.value = others;
  }

  return (
    <form ref={element} class={className} aria-label={label} noValidate onSubmit={submit} onInput={notice}>
      <FormContext.Provider value={{ ...state.value, answer, answers: answers.value, forget, sheet: sheet.value }}>
        {children}
      </FormContext.Provider>
    </form>
  );
}

/** An upload's progress, the answers given, and any refusal or question that belongs to no field. */
export function FormStatus() {
  const { problem, placed, sent, answer, answers, forget, sheet } = useForm();
  const given = Object.entries(answers).map(([field, { label }]) => `${formatField(field)}: ${label}`);
  return (
    <>
      {given.length > 0 && (
        <p class="hint">
          {given.join(" · ")}{" "}
          <button type="button" class="link" onClick={forget}>
            Choose again
          </button>
        </p>
      )}
      {problem && !placed && <Refusal problem={problem} onAnswer={answer} />}
      {sheet && <PileSheet sheet={sheet} />}
      {sent !== null && <UploadProgress sent={sent} />}
    </>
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
