import { batch, computed, signal } from "@preact/signals";
import { asRefusal, type Refusal } from "../api/refusal";
import type { Choice, Dataset, DatasetPreview } from "../api/types";
import { upload } from "../api/upload";
import { Sheet } from "../form/sheet";
import { page } from "../state/navigation";
import { corridorId } from "../state/store";

/** A dataset in the making. The server keeps nothing between previews, so every change sends it all again. */
export class DatasetDraft {
  readonly files = signal<File[]>([]);
  /** The names of the files that the last ones added took the place of. */
  readonly replaced = signal<string[]>([]);
  readonly sheets = signal<Sheet[]>([]);
  /** By form field. */
  readonly answers = signal<Record<string, string>>({});
  /** The choices of every question so far, by form field, so that an answer can be changed. */
  readonly asked = signal<Record<string, Choice[]>>({});
  /** The last that succeeded. */
  readonly preview = signal<DatasetPreview | null>(null);
  readonly refusal = signal<Refusal | null>(null);
  /** The share sent of a preview that is under way. */
  readonly sent = signal<number | null>(null);
  /** The piles as they were last sent. */
  private readonly sentPiles = signal<string[][][]>([]);
  /** Whether the preview shows what confirming would store. */
  readonly ready = computed(
    () =>
      this.sent.value === null &&
      this.refusal.value === null &&
      this.sheets.value.every((sheet, i) => sheet.rows.value === this.sentPiles.value[i]),
  );
  private controller: AbortController | undefined;

  constructor(readonly corridorId: string) {}

  add(added: File[]): void {
    const names = new Set(added.map(({ name }) => name));
    this.replaced.value = this.files.value.map(({ name }) => name).filter((name) => names.has(name));
    this.files.value = [...this.files.value.filter(({ name }) => !names.has(name)), ...added].sort((a, b) =>
      a.name.localeCompare(b.name, "en", { numeric: true }),
    );
    // A table left blank here, or filled in elsewhere, has served. If it is still wanted, it is asked for again.
    this.sheets.value = this.sheets.value.filter(({ begun, template }) => begun.value && !names.has(template.fileName));
    void this.read();
  }

  remove(file: File): void {
    this.replaced.value = [];
    this.files.value = this.files.value.filter((kept) => kept !== file);
    if (this.files.value.length === 0) this.close();
    else void this.read();
  }

  /** An empty value takes the answer back. */
  answer(field: string, value: string): void {
    const { [field]: _, ...others } = this.answers.value;
    this.answers.value = value ? { ...others, [field]: value } : others;
    void this.read();
  }

  async read(): Promise<void> {
    this.controller?.abort();
    this.controller = new AbortController();
    const abort = this.controller.signal;
    const onProgress = (sent: number) => {
      if (!abort.aborted) this.sent.value = sent;
    };
    const sending = upload<DatasetPreview>("POST", `${this.path}/preview`, this.toForm(), onProgress, abort);
    this.refusal.value = null;
    const outcome = await sending.then(
      (preview) => ({ preview, refusal: null }),
      (error) => ({ preview: this.preview.value, refusal: asRefusal(error) }),
    );
    if (abort.aborted) return;
    batch(() => {
      if (outcome.refusal) this.note(outcome.refusal);
      this.preview.value = outcome.preview;
      this.refusal.value = outcome.refusal;
      this.sent.value = null;
    });
  }

  store(name: string, onProgress: (share: number) => void): Promise<Dataset> {
    const form = this.toForm();
    if (name) form.set("name", name);
    return upload("POST", this.path, form, onProgress);
  }

  close(): void {
    this.controller?.abort();
    open.value = open.value.filter((other) => other !== this);
  }

  private get path(): string {
    return `/corridors/${this.corridorId}/datasets`;
  }

  private toForm(): FormData {
    const form = new FormData();
    for (const file of this.files.value) form.append("file", file);
    for (const sheet of this.sheets.value) if (sheet.begun.value) form.append(sheet.field, sheet.toFile());
    for (const [field, value] of Object.entries(this.answers.value)) form.set(field, value);
    this.sentPiles.value = this.sheets.value.map((sheet) => sheet.rows.value);
    return form;
  }

  private note({ field, choices, template }: Refusal): void {
    if (field && choices.length > 0) this.asked.value = { ...this.asked.value, [field]: choices };
    if (template && !this.sheets.value.some((sheet) => sheet.template.csv === template.csv)) {
      this.sheets.value = [...this.sheets.value.filter(({ begun }) => begun.value), new Sheet(template, field)];
    }
  }
}

/** Each corridor's draft waits while the planner looks elsewhere. */
const open = signal<DatasetDraft[]>([]);

export const datasetDraft = computed(() =>
  page.value === "corridor" ? open.value.find((one) => one.corridorId === corridorId.value) : undefined,
);

export function beginDraft(id: string, files: File[]): void {
  const begun = new DatasetDraft(id);
  begun.add(files);
  open.value = [...open.value, begun];
}
