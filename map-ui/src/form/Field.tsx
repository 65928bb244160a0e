import type { ComponentChildren } from "preact";
import { useEffect, useId } from "preact/hooks";
import { useForm } from "./Form";
import { RefusalNotice } from "./RefusalNotice";

export interface FieldProps {
  /** The API's name for the field, by which a refusal finds it. */
  name: string;
  label: string;
  hint?: ComponentChildren;
  /** Keeps the label for screen readers alone. */
  unlabelled?: boolean;
}

interface ControlProps {
  id: string;
  name: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

export function Field(props: FieldProps & { children: (control: ControlProps) => ComponentChildren }) {
  const { name, label, hint, unlabelled, children } = props;
  const id = useId();
  const { refusal, placed, answer } = useForm();
  const error = placed && refusal?.field === name ? refusal : undefined;
  return (
    <div class="field">
      <label for={id} class={unlabelled ? "unseen" : undefined}>
        {label}
      </label>
      {children({ id, name, "aria-invalid": error?.isQuestion === false, "aria-describedby": `${id}-note` })}
      {error?.isQuestion ? (
        <div id={`${id}-note`}>
          <RefusalNotice refusal={error} onAnswer={answer} />
        </div>
      ) : error ? (
        <p id={`${id}-note`} class="field-error" role="alert" key="error">
          {error.message}
        </p>
      ) : (
        <p id={`${id}-note`} class="hint" key="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends FieldProps {
  value?: string;
  defaultValue?: string;
  placeholder?: string;
  /** The unit, shown inside the box. */
  suffix?: string;
  /** Makes the field required: what to say when it is left empty. */
  missing?: string;
  inputMode?: "numeric" | "decimal";
  suggestions?: string[];
  onInput?(value: string): void;
  /** Once typing is over. */
  onChange?(value: string): void;
}

export function TextField({
  name,
  label,
  hint,
  unlabelled,
  suffix,
  missing,
  suggestions,
  onInput,
  onChange,
  ...input
}: TextFieldProps) {
  const { withdraw } = useForm();
  // By the value, not the event: the map also writes to fields.
  useEffect(() => withdraw(name), [input.value]);
  return (
    <Field {...{ name, label, hint, unlabelled }}>
      {(control) => (
        <div class="text-box">
          <input
            {...control}
            {...input}
            type="text"
            autocomplete="off"
            required={missing !== undefined}
            data-missing={missing}
            list={suggestions && `${control.id}-list`}
            onInput={(event) => onInput?.(event.currentTarget.value)}
            onChange={(event) => onChange?.(event.currentTarget.value)}
          />
          {suffix && <span class="muted">{suffix}</span>}
          {suggestions && (
            <datalist id={`${control.id}-list`}>
              {suggestions.map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </div>
      )}
    </Field>
  );
}

interface SelectFieldProps<V extends string> extends FieldProps {
  value: V;
  /** Labels by value. */
  options: Record<V, string>;
  onChange(value: V): void;
}

export function SelectField<V extends string>({ value, options, onChange, ...field }: SelectFieldProps<V>) {
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={value} onChange={(event) => onChange(event.currentTarget.value as V)}>
          {Object.entries<string>(options).map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
