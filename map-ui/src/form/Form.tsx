import { useSignal } from "@preact/signals";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useEffect, useRef } from "preact/hooks";
import { asRefusal, Refusal } from "../api/refusal";
import type { Choice } from "../api/types";
import { formatField } from "../text/format";
import { UploadProgress } from "../ui/Notice";
import { PileSheet } from "./PileSheet";
import { RefusalNotice } from "./RefusalNotice";
import { Sheet } from "./sheet";

interface Progress {
  busy: boolean;
  refusal: Refusal | null;
  /** Whether a field shows the refusal. */
  placed: boolean;
  /** The share of an upload that has been sent. */
  sent: number | null;
}

interface FormState extends Progress {
  /** Answers the refusal's question, and sends the form again. */
  answer(choice: Choice): void;
  /** Answers to questions that no field on show holds. */
  answers: Record<string, Choice>;
  forget(): void;
  /** Takes away a field's error, once its text has changed. */
  withdraw(field: string): void;
  /** A table that the server asked for. */
  sheet: Sheet | null;
}

const IDLE: Progress = { busy: false, refusal: null, placed: false, sent: null };
const FormContext = createContext<FormState>({
  ...IDLE,
  answer() {},
  answers: {},
  forget() {},
  withdraw() {},
  sheet: null,
});

export function useForm(): FormState {
  return useContext(FormContext);
}

interface Props {
  label: string;
  class?: string;
  /** May throw a Refusal, which then shows beside the field that it names. */
  onSubmit(data: FormData, onProgress: (share: number) => void): Promise<void>;
  children: ComponentChildren;
}

function findControl(form: HTMLFormElement | null, field: string | null | undefined) {
  return field ? form?.querySelector<HTMLElement>(`[name="${CSS.escape(field)}"]`) : null;
}

function readForm(form: HTMLFormElement): FormData {
  const missing = form.querySelector<HTMLInputElement>("input:invalid");
  if (missing) throw new Refusal(missing.dataset.missing ?? missing.validationMessage, missing.name);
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
  const { refusal, placed } = state.value;

  useEffect(() => {
    const control = placed ? findControl(element.current, refusal?.field) : null;
    control?.closest("details")?.setAttribute("open", "");
    const target = element.current?.querySelector<HTMLElement>(".answers button") ?? control;
    target?.focus();
    target?.closest(".field, .notice")?.scrollIntoView({ block: "nearest" });
  }, [refusal, placed]);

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
      const caught = asRefusal(error);
      if (caught.template) sheet.value ??= new Sheet(caught.template, caught.field);
      const control = findControl(form, caught.field);
      // A question's buttons do the control's work, so a fold need not open for it.
      const spared = caught.isQuestion && control?.closest("details:not([open])");
      state.value = { ...IDLE, refusal: caught, placed: Boolean(control && !spared) };
    }
  }

  function answer(choice: Choice): void {
    if (!refusal?.field) return;
    if (!placed || !enter(findControl(element.current, refusal.field), choice.value)) {
      answers.value = { ...answers.value, [refusal.field]: choice };
    }
    // Once the form has been drawn with the answer.
    window.setTimeout(() => element.current?.requestSubmit());
  }

  function forget(): void {
    answers.value = {};
    sheet.value = null;
  }

  function withdraw(field: string): void {
    const shown = state.peek().refusal;
    if (shown?.field === field && !shown.isQuestion) state.value = IDLE;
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
      <FormContext.Provider
        value={{ ...state.value, answer, answers: answers.value, forget, withdraw, sheet: sheet.value }}
      >
        {children}
      </FormContext.Provider>
    </form>
  );
}

/** An upload's progress, the answers given, and any refusal or question that belongs to no field. */
export function FormStatus() {
  const { refusal, placed, sent, answer, answers, forget, sheet } = useForm();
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
      {refusal && !placed && <RefusalNotice refusal={refusal} onAnswer={answer} />}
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
