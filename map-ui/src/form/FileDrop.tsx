import { useSignal } from "@preact/signals";
import { Upload } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import { listChosen, listDropped } from "./dropped";
import "./upload.css";

interface Props {
  label: string;
  prompt: string;
  onFiles(files: File[]): void;
  /** The hint. */
  children?: ComponentChildren;
}

/** A drop zone for many files and folders. Unlike a FileField, it keeps none: it hands them on. */
export function FileDrop({ label, prompt, onFiles, children }: Props) {
  const id = useId();
  const folder = useRef<HTMLInputElement>(null);
  const over = useSignal(false);
  const fault = useSignal("");

  function take(files: File[]): void {
    fault.value = files.length === 0 ? "That held no files." : "";
    if (files.length > 0) onFiles(files);
  }
  function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = listChosen(currentTarget.files);
    // So that the same file can be chosen again, once mended.
    currentTarget.value = "";
    take(files);
  }
  function drop(event: DragEvent): void {
    event.preventDefault();
    over.value = false;
    if (!event.dataTransfer) return;
    listDropped(event.dataTransfer).then(take, () => {
      fault.value = "The browser could not read that folder. Choose its files instead.";
    });
  }
  function hover({ type }: DragEvent): void {
    over.value = type === "dragenter";
  }

  return (
    <div class="field">
      <div class={over.value ? "drop-zone drop-zone-over" : "drop-zone"}>
        <input
          type="file"
          multiple
          aria-label={label}
          aria-describedby={id}
          onChange={choose}
          onDrop={drop}
          onDragEnter={hover}
          onDragLeave={hover}
        />
        <Upload />
        <span>{prompt}</span>
      </div>
      <input ref={folder} type="file" hidden {...{ webkitdirectory: true }} onChange={choose} />
      {fault.value && (
        <p class="field-error" role="alert">
          {fault.value}
        </p>
      )}
      <p id={id} class="hint">
        {children}{" "}
        <button type="button" class="link" onClick={() => folder.current?.click()}>
          Choose a folder
        </button>
      </p>
    </div>
  );
}
