import { useSignal } from "@preact/signals";
import { FileCheck, Upload } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { Field, type FieldProps } from "./Field";
import { useForm } from "./Form";

interface Props extends FieldProps {
  prompt: string;
  multiple?: boolean;
  /** Submits the form as soon as a file is chosen. */
  atOnce?: boolean;
}

/** A drop zone. The browser's own file input covers it unseen, and so takes the clicks, keys and drops. */
export function FileField({ prompt, multiple, atOnce, ...field }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const chosen = useSignal("");
  const { busy, refusal } = useForm();

  // A refused file will be mended and chosen again, which the browser reports only if the input was emptied.
  // A question keeps it, since the answer sends it again.
  const spent = !refusal?.isQuestion && (atOnce ? !busy : refusal?.field === field.name);
  useEffect(() => {
    if (!spent || !input.current) return;
    input.current.value = "";
    chosen.value = "";
  }, [spent, chosen]);

  function choose(): void {
    chosen.value = [...(input.current?.files ?? [])].map((file) => file.name).join(", ");
    if (atOnce && chosen.value) input.current?.form?.requestSubmit();
  }

  return (
    <Field {...field}>
      {(control) => (
        <div class={chosen.value ? "drop-zone drop-zone-filled" : "drop-zone"}>
          <input {...control} ref={input} type="file" multiple={multiple} disabled={busy && atOnce} onChange={choose} />
          {chosen.value ? <FileCheck /> : <Upload />}
          <span>{chosen.value || prompt}</span>
        </div>
      )}
    </Field>
  );
}
