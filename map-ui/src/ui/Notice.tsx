import { CircleAlert, CircleHelp, Info, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { inTouch } from "../api/connection";
import type { Resource } from "../state/resource";
import { count } from "../text/format";

const ICONS = { info: Info, question: CircleHelp, warning: TriangleAlert, error: CircleAlert };

export function Notice({ tone, children }: { tone: keyof typeof ICONS; children: ComponentChildren }) {
  const Icon = ICONS[tone];
  return (
    <div class={`notice notice-${tone}`} role={tone === "error" || tone === "question" ? "alert" : undefined}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}

export function Warnings({ warnings }: { warnings: string[] }) {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning">
      {warnings.length === 1 ? (
        warnings[0]
      ) : (
        <details>
          <summary>{count(warnings.length, "warning")}</summary>
          <ul class="stack">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </details>
      )}
    </Notice>
  );
}

/** Why something failed to load. A lost connection or session has its own banner. */
export function LoadRefusal({ of }: { of: Resource<unknown>[] }) {
  const failed = of.filter((part) => part.refusal.value);
  if (failed.length === 0 || !inTouch.value) return null;
  return (
    <Notice tone="error">
      {failed[0]?.refusal.value?.message}{" "}
      <button type="button" class="link" onClick={() => Promise.all(failed.map((part) => part.reload()))}>
        Try again
      </button>
    </Notice>
  );
}

export function UploadProgress({ sent }: { sent: number }) {
  return (
    <p class="progress-line muted" role="status">
      <progress aria-label="Upload" {...(sent < 1 && { value: sent })} key={sent < 1} />
      {sent < 1 ? `Uploading, ${Math.round(sent * 100)}%` : "Reading…"}
    </p>
  );
}

export function Loading() {
  return (
    <p class="loading" role="status">
      Loading…
    </p>
  );
}
