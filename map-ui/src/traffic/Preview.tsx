import type { Corridor, DatasetPreview, Sources } from "../api/types";
import { count, formatNumber } from "../text/format";
import { Facts } from "../ui/Facts";
import { Notice } from "../ui/Notice";
import { SimulatedTag } from "../ui/Simulated";
import { Contours } from "./Contours";
import { describeDays, describeHours, type FileGroup, groupFiles, listShares } from "./words";
import "./traffic.css";

const SOURCES: Record<keyof Sources, string> = {
  observed: "observed",
  imputed: "imputed by the data's source",
  missing: "missing, so filled by Waypost where it can",
};

function Coverage({ sources }: { sources: Sources }) {
  const shares = listShares(sources);
  return (
    <section class="card stack" aria-labelledby="coverage-title">
      <h3 id="coverage-title">Coverage</h3>
      <div class="coverage-bar">
        {shares.map(({ kind, amount }) => amount > 0 && <div key={kind} class={kind} style={{ flexGrow: amount }} />)}
      </div>
      <ul class="coverage-key">
        {shares.map(({ kind, percent }) => (
          <li key={kind}>
            <span class={`symbol ${kind}`} /> <strong>{percent}</strong> {SOURCES[kind]}
          </li>
        ))}
      </ul>
    </section>
  );
}

function FileRow({ group: { format, units, fileNames, readingCount } }: { group: FileGroup }) {
  return (
    <li>
      <strong>{format}</strong>
      {units && (
        <p class="file-facts">
          {count(readingCount, "reading")} · {units}
        </p>
      )}
      {fileNames.length <= 2 ? (
        <p class="hint">{fileNames.join(", ")}</p>
      ) : (
        <details class="hint">
          <summary>{count(fileNames.length, "file")}</summary>
          {fileNames.join(", ")}
        </details>
      )}
    </li>
  );
}

interface Props {
  corridor: Corridor;
  preview: DatasetPreview;
  /** Whether the files or the answers have changed since. */
  stale: boolean;
}

/** What the files would become. It takes the map's place. */
export function Preview({ corridor, preview, stale }: Props) {
  const { fromPile, toPile, stationCount, readingCount, hasFlow, simulated, warnings } = preview;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold no control to reach it by
    <section class={stale ? "preview preview-stale" : "preview"} aria-labelledby="preview-title" tabIndex={0}>
      <h2 id="preview-title">
        {stale ? "As read before your last change" : "What was read"} <SimulatedTag if={simulated} />
      </h2>
      <div class="preview-cards">
        <section class="card stack" aria-labelledby="formats-title">
          <h3 id="formats-title">Recognised</h3>
          <ul class="stack">
            {groupFiles(preview.files).map((group) => (
              <FileRow key={group.format + group.units} group={group} />
            ))}
          </ul>
        </section>
        <section class="card stack" aria-labelledby="extent-title">
          <h3 id="extent-title">Extent</h3>
          <Facts
            rows={[
              ["Days", describeDays(preview)],
              ["Hours", describeHours(preview)],
              ["Stretch", `${fromPile} to ${toPile}, ${count(stationCount, "station")}`],
              ["Readings", `${formatNumber(readingCount)}, ${hasFlow ? "with flow" : "speeds alone"}`],
            ]}
          />
        </section>
        <Coverage sources={preview.sources} />
      </div>
      {warnings.length > 0 && (
        <Notice tone="warning">
          <ul class="preview-warnings" aria-label="Warnings">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </Notice>
      )}
      <Contours title="Speeds as they came" corridor={corridor} data={preview} contours={preview.contours} />
    </section>
  );
}
