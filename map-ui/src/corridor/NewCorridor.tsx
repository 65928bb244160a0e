import { useSignal } from "@preact/signals";
import { Refusal } from "../api/refusal";
import type { Corridor, Unit } from "../api/types";
import { upload } from "../api/upload";
import { drawing, forgetLine, points, toGeoJson } from "../drawing/line";
import { lengthM } from "../drawing/lineLayer";
import { SelectField, TextField } from "../form/Field";
import { FileField } from "../form/FileField";
import { Form, FormStatus, Submit } from "../form/Form";
import { TemplateLink } from "../form/TemplateLink";
import { go, pageView } from "../state/navigation";
import { corridors } from "../state/store";
import { count, formatLength, kmPerUnit } from "../text/format";
import { Notice } from "../ui/Notice";
import { CrsField } from "./CrsField";
import { TimeZoneField } from "./TimeZoneField";

const EXAMPLES: Record<Unit, { start: string; end: string; equation: string }> = {
  km: { start: "K225+954", end: "K247+213", equation: "K12+400 = K12+345" },
  mi: { start: "8.03", end: "14.94", equation: "12.40 = 12.35" },
};
const DIRECTIONS = {
  "": "As the files say",
  northbound: "Northbound",
  eastbound: "Eastbound",
  southbound: "Southbound",
  westbound: "Westbound",
  "as drawn": "The way the line is drawn",
  reversed: "Against the way it is drawn",
};

async function create(data: FormData, onProgress: (share: number) => void): Promise<void> {
  if (drawing.value) {
    if (points.value.length < 2) throw new Refusal("Draw the road on the map first, with at least two points.");
    data.set("centreline", toGeoJson(points.value));
    data.set("direction", "as drawn");
    if (!data.has("start") && !data.has("end")) {
      data.set("start", "0");
      data.set("end", (lengthM.value / 1000 / kmPerUnit(data.get("unit") === "mi" ? "mi" : "km")).toFixed(3));
    }
  }
  const { id } = await upload<Corridor>("POST", "/corridors", data, onProgress);
  await corridors.reload();
  go(pageView("corridor", id));
  forgetLine();
}

function Source() {
  return (
    <div class="segments" role="radiogroup" aria-label="The road's line">
      {["From a file", "Draw it on the map"].map((label, drawn) => (
        <label key={label}>
          <input
            type="radio"
            name="source"
            value=""
            checked={drawing.value === Boolean(drawn)}
            onChange={() => {
              drawing.value = Boolean(drawn);
            }}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

function Drawn({ unit }: { unit: Unit }) {
  return (
    <Notice tone="info">
      <p role="status">
        {points.value.length === 0
          ? "Click along the road on the map, from where traffic enters to where it leaves."
          : `${count(points.value.length, "point")}, ${formatLength(lengthM.value, unit)}.`}
      </p>
    </Notice>
  );
}

/** What only files need. */
function MoreForFiles() {
  const direction = useSignal<keyof typeof DIRECTIONS>("");
  return (
    <>
      <CrsField
        name="crs"
        label="Coordinate system"
        hint="Where it is not plain longitude and latitude, and the file does not say. Gaode and Tencent give GCJ-02, Baidu BD-09."
      />
      <FileField
        name="centreline"
        label="Centreline"
        multiple
        prompt="Choose or drop a line's file"
        hint="The road's exact shape, with markers or alone. For a loose shapefile, choose its .shp and .prj."
      />
      <CrsField name="centrelineCrs" label="The line's own system" hint="Only if it differs from the one above." />
      <SelectField
        name="direction"
        label="Traffic runs"
        value={direction.value}
        options={DIRECTIONS}
        onChange={(chosen) => {
          direction.value = chosen;
        }}
      />
    </>
  );
}

export function NewCorridor() {
  const chosenUnit = useSignal<Unit | "">("");
  const unit = chosenUnit.value || "km";
  const example = EXAMPLES[unit];
  const drawn = drawing.value;
  return (
    <div class="block">
      <Form label="New corridor" onSubmit={create}>
        <header>
          <h1>New corridor</h1>
          <p class="muted">One direction of one freeway.</p>
        </header>
        <TextField name="name" label="Name" placeholder="e.g. I-405 northbound" missing="Give the corridor a name." />
        <Source />
        {drawn ? (
          <Drawn unit={unit} />
        ) : (
          <FileField
            name="markers"
            label="Markers or line"
            prompt="Choose or drop a file"
            hint={
              <>
                A table or workbook of piles with coordinates, such as PeMS's postmiles; RITIS's TMC table; or a line:
                GeoJSON, KML, GPX, zipped shapefile, GeoPackage. <TemplateLink of="markers" road={{ unit }} />
              </>
            }
          />
        )}
        <div class="pair">
          <TextField name="start" label="Start pile" placeholder={`e.g. ${example.start}`} />
          <TextField name="end" label="End pile" placeholder={`e.g. ${example.end}`} />
        </div>
        <p class="hint pair-hint">
          A pile is a milepost or kilometre post.{" "}
          {drawn
            ? "If you know none, leave both empty: the count then starts at 0."
            : "Take the stretch that your data covers. With a TMC table or a gantry list, leave both empty for the whole road."}
        </p>
        <SelectField
          name="unit"
          label="Piles are in"
          value={chosenUnit.value}
          options={{
            "": drawn ? "As typed, else kilometres" : "The file's unit, else kilometres",
            km: "Kilometres",
            mi: "Miles",
          }}
          onChange={(chosen) => {
            chosenUnit.value = chosen;
          }}
        />
        <TimeZoneField fromFile={!drawn} />
        <details>
          <summary>
            More <span class="hint">{drawn ? "equations, cells" : "coordinates, direction, equations, cells"}</span>
          </summary>
          <div class="stack">
            {!drawn && <MoreForFiles />}
            <TextField
              name="equations"
              label="Station equations"
              placeholder={`e.g. ${example.equation}`}
              hint="Where the piles jump: back = ahead. Put ; between several."
            />
            <FileField
              name="equationTable"
              label="Table of equations"
              unlabelled
              prompt="Or drop a table: back, ahead"
            />
            <TextField
              name="cellLengthM"
              label="Cell length"
              placeholder="100"
              suffix="m"
              inputMode="decimal"
              hint="A sensor stands in the middle of a cell."
            />
          </div>
        </details>
        <FormStatus />
        <Submit>Create the corridor</Submit>
      </Form>
    </div>
  );
}
