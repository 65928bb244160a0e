import { useSignal } from "@preact/signals";
import { TextField } from "../form/Field";

const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The browser's zone is offered, not assumed: a file may know better, and the road may lie elsewhere. */
export function TimeZoneField({ fromFile }: { fromFile: boolean }) {
  const zone = useSignal("");
  const type = (text: string) => {
    zone.value = text;
  };
  return (
    <TextField
      name="timeZone"
      label="Time zone"
      placeholder={fromFile ? "The file's, else UTC" : "UTC"}
      suggestions={Intl.supportedValuesOf("timeZone")}
      value={zone.value}
      onInput={type}
      hint={
        <>
          The clock of the traffic data.{" "}
          <button type="button" class="link" onClick={() => type(OWN_ZONE)}>
            Use {OWN_ZONE}
          </button>
        </>
      }
    />
  );
}
