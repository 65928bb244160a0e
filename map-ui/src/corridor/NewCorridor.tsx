import { useSignal } from "@preact/signals";
import type { Corridor, Unit } from "../api/types";
import { upload } from "../api/upload";
import { go, pageView } from "../state/navigation";
import { corridors } from "../state/store";
import { SelectField, TextField } from "../ui/Field";
import { FileField } from "../ui/FileField";
import { Form, FormStatus, Submit } from "../ui/Form";

const UNITS: Record<Unit, string> = { km: "Kilometres", mi: "Miles" };
const EXAMPLES: Record<Unit, { start: string; end: string; column: string }> = {
  km: { start: "K225+954", end: "K247+213", column: "pile" },
  mi: { start: "8.03", end: "14.94", column: "milepost" },
};

async function create(data: FormData, onProgress: (share: number) => void): Promise<void> {
  const { id } = await upload<Corridor>("POST", "/corridors", data, onProgress);
  await corridors.reload();
  go(pageView("corridor", id));
}

export function NewCorridor() {
  const unit = useSignal<Unit>("km");
  const example = EXAMPLES[unit.value];
  return (
    <div class="block">
      <Form label="New corridor" onSubmit={create}>
        <header>
          <h1>New corridor</h1>
          <p class="muted">One direction of one freeway, from a start pile to an end pile.</p>
        </header>
        <TextField name="name" label="Name" placeholder="e.g. I-405 northbound" missing="Give the corridor a name." />
        <SelectField
          name="unit"
          label="Piles are in"
          value={unit.value}
          options={UNITS}
          onChange={(chosen) => {
            unit.value = chosen;
          }}
        />
        <div class="pair">
          <TextField
            name="start"
            label="Start pile"
            placeholder={`e.g. ${example.start}`}
            missing="Type the pile where traffic enters."
          />
          <TextField
            name="end"
            label="End pile"
            placeholder={`e.g. ${example.end}`}
            missing="Type the pile where traffic leaves."
          />
        </div>
        <FileField
          name="markers"
          label="Markers"
          prompt="Choose or drop a CSV file"
          hint={
            <>
              Where the piles stand: columns <code>{example.column}</code>, <code>lon</code> and <code>lat</code>.
            </>
          }
        />
        <TextField
          name="timeZone"
          label="Time zone"
          placeholder="UTC"
          suggestions={Intl.supportedValuesOf("timeZone")}
          hint="The clock of the traffic data, such as America/Los_Angeles."
        />
        <details>
          <summary>More</summary>
          <div class="stack">
            <FileField
              name="centreline"
              label="Centreline"
              prompt="Choose or drop a GeoJSON file"
              hint="The road's exact line, with the markers or instead of them."
            />
            <TextField
              name="cellLengthM"
              label="Cell length"
              placeholder="100"
              suffix="m"
              inputMode="decimal"
              hint="A sensor stands in the middle of a cell."
            />
            <TextField
              name="crs"
              label="Coordinate system"
              placeholder="e.g. EPSG:2274"
              hint={
                <>
                  Only for markers with columns <code>x</code> and <code>y</code>.
                </>
              }
            />
          </div>
        </details>
        <FormStatus />
        <Submit>Create the corridor</Submit>
      </Form>
    </div>
  );
}
