import { X } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import type { Corridor } from "../api/types";
import { TextField } from "../form/Field";
import { FileDrop } from "../form/FileDrop";
import { Form, FormStatus, Submit, useForm } from "../form/Form";
import { PileSheet } from "../form/PileSheet";
import { RefusalNotice } from "../form/RefusalNotice";
import { TemplateLink } from "../form/TemplateLink";
import { choose, focusForm } from "../request/formState";
import { refresh } from "../state/store";
import { count } from "../text/format";
import { IconButton } from "../ui/IconButton";
import { Notice, UploadProgress } from "../ui/Notice";
import { Corrections } from "./Corrections";
import type { DatasetDraft } from "./datasetDraft";
import { suggestName } from "./words";
import "./traffic.css";

interface Props {
  corridor: Corridor;
  draft: DatasetDraft;
}

function Status({ draft }: Pick<Props, "draft">) {
  const [sent, refusal, preview] = [draft.sent.value, draft.refusal.value, draft.preview.value];
  if (sent !== null) return <UploadProgress sent={sent} />;
  if (refusal) {
    return (
      <>
        <RefusalNotice refusal={refusal} onAnswer={({ value }) => draft.answer(refusal.field ?? "", value)} />
        {refusal.status !== 422 && (
          <button type="button" class="button" onClick={() => draft.read()}>
            Try again
          </button>
        )}
      </>
    );
  }
  return (
    <p role="status">
      {draft.ready.value && preview
        ? `Found ${count(preview.readingCount, "reading")}. Check them, then add the dataset.`
        : "The piles have changed. Use them to see what they give."}
    </p>
  );
}

function Files({ corridor, draft }: Props) {
  const [files, replaced] = [draft.files.value, draft.replaced.value];
  return (
    <section class="block stack" aria-labelledby="files-title">
      <h2 id="files-title">{count(files.length, "file")}</h2>
      <ul class="scroll-box file-list">
        {files.map((file) => (
          <li key={file.name} class="row">
            {file.name}
            <IconButton icon={X} label={`Remove ${file.name}`} onClick={() => draft.remove(file)} />
          </li>
        ))}
      </ul>
      {replaced.length > 0 && (
        <Notice tone="info">
          Replaced {replaced.length === 1 ? `the earlier ${replaced[0]}` : `${replaced.length} files of the same names`}
          . To keep both, rename one.
        </Notice>
      )}
      <FileDrop label="More files" prompt="Add more files" onFiles={(added) => draft.add(added)}>
        <TemplateLink of="readings" road={corridor} /> ·
      </FileDrop>
    </section>
  );
}

/** Once the files are on their way to be stored, it is too late. */
function Cancel({ draft }: Pick<Props, "draft">) {
  return (
    <button type="button" class="button" disabled={useForm().busy} onClick={() => draft.close()}>
      Cancel
    </button>
  );
}

/** Takes the corridor's panel from when files are dropped until they are stored or given up. */
export function ImportPanel({ corridor, draft }: Props) {
  const header = useRef<HTMLElement>(null);
  const refusal = draft.refusal.value;
  const suggested = suggestName(draft.preview.value?.files ?? []);

  // The control that was used last may have gone, and a question may lie out of sight.
  useEffect(() => {
    if (document.activeElement === document.body) header.current?.focus({ preventScroll: true });
    if (refusal) header.current?.scrollIntoView({ block: "nearest" });
  }, [refusal]);

  async function store(data: FormData, onProgress: (share: number) => void): Promise<void> {
    const { id } = await draft.store(String(data.get("name") ?? suggested), onProgress);
    await refresh();
    choose(corridor.id, { datasetId: id, days: null });
    draft.close();
    focusForm();
  }

  return (
    <>
      <header class="block stack import-header" ref={header} tabIndex={-1}>
        <div>
          <h1>Add traffic data</h1>
          <p class="muted">
            {corridor.name}, {corridor.start} to {corridor.end}
          </p>
        </div>
        <Status draft={draft} />
      </header>
      {draft.sheets.value.map((sheet) => (
        <Form key={sheet} label="Piles" class="block stack" onSubmit={() => draft.read()}>
          <h2>Where are they?</h2>
          <PileSheet sheet={sheet} />
        </Form>
      ))}
      <Files corridor={corridor} draft={draft} />
      <Corrections draft={draft} />
      <Form label="Add the dataset" class="block stack import-confirm" onSubmit={store}>
        <TextField name="name" label="Name" placeholder={suggested || "Optional"} />
        <FormStatus />
        <div class="row row-fill">
          <Submit disabled={!draft.ready.value}>Add the dataset</Submit>
          <Cancel draft={draft} />
        </div>
      </Form>
    </>
  );
}
