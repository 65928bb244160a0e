import type { Corridor } from "../api/types";
import { SelectField, TextField } from "../form/Field";
import { places } from "../state/store";
import { count, speedUnit } from "../text/format";
import { RowList } from "./RowList";
import { listOtherRamps } from "./scenario";
import { change, typed } from "./simulations";

function Ramps() {
  const others = listOtherRamps(typed.value, places.data.value ?? []);
  const takeOthers = others.length > 0 && (
    <button type="button" class="button small" onClick={() => change({ ramps: [...typed.value.ramps, ...others] })}>
      Add the corridor's {count(others.length, "ramp")}
    </button>
  );
  return (
    <RowList
      list="ramps"
      title="Ramps"
      noun="ramp"
      hint="Give one volume for all hours, or one for each."
      extra={takeOthers}
    >
      {(bind) => {
        const { onInput, ...kind } = bind("kind");
        return (
          <>
            <div class="pair">
              <SelectField {...kind} label="Kind" options={{ entrance: "Entrance", exit: "Exit" }} onChange={onInput} />
              <TextField {...bind("pile")} label="Pile" />
            </div>
            <div class="pair pair-wide">
              <TextField {...bind("volumeVph")} label="Vehicles per hour" />
              <TextField {...bind("warmUpVph")} label="In warm-up" placeholder="As hour 1" inputMode="numeric" />
            </div>
          </>
        );
      }}
    </RowList>
  );
}

/** What makes one stretch of the road unlike the next. */
export function RoadFeatures({ corridor: { unit } }: { corridor: Corridor }) {
  return (
    <>
      <Ramps />
      <RowList
        list="laneChanges"
        title="More or fewer lanes"
        noun="stretch"
        hint="Lanes come and go on the left. A drop in lanes is the usual cause of a queue."
      >
        {(bind) => (
          <div class="pair">
            <TextField {...bind("from")} label="From pile" />
            <TextField {...bind("to")} label="To pile" />
            <TextField {...bind("lanes")} label="Lanes" inputMode="numeric" />
          </div>
        )}
      </RowList>
      <RowList list="speedLimits" title="Speed limits" noun="limit" hint="For stretches that differ from the rest.">
        {(bind) => (
          <div class="pair">
            <TextField {...bind("from")} label="From pile" />
            <TextField {...bind("to")} label="To pile" />
            <TextField {...bind("speedKmh")} label="Limit" suffix={speedUnit(unit)} inputMode="decimal" />
          </div>
        )}
      </RowList>
      <RowList
        list="closures"
        title="Work zones and incidents"
        noun="closure"
        hint="Each closes left lanes, slows the traffic, or both. The first hour begins at 00:00."
      >
        {(bind) => (
          <>
            <div class="pair">
              <TextField {...bind("from")} label="From pile" />
              <TextField {...bind("to")} label="To pile" />
              <TextField {...bind("lanesClosed")} label="Lanes closed" inputMode="numeric" />
            </div>
            <div class="pair">
              <TextField {...bind("fromTime")} label="Begins" />
              <TextField {...bind("toTime")} label="Ends" />
              <TextField {...bind("speedKmh")} label="Limit" suffix={speedUnit(unit)} inputMode="decimal" />
            </div>
          </>
        )}
      </RowList>
    </>
  );
}
