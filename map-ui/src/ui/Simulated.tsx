import type { Dataset } from "../api/types";
import { datasets } from "../state/store";

type Named = Pick<Dataset, "name" | "simulated">;

/** A solve, a study, or anything else made from one of the open corridor's datasets. */
interface Derived {
  datasetId: string;
  datasetName: string;
}

export function isSimulated({ datasetId }: Pick<Derived, "datasetId">): boolean {
  return datasets.data.value?.find(({ id }) => id === datasetId)?.simulated ?? false;
}

function needsMark({ name, simulated }: Named): boolean {
  return simulated && !/\bsimulated\b/i.test(name);
}

export function SimulatedTag({ if: shown }: { if: boolean }) {
  return shown ? <span class="tag">Simulated</span> : null;
}

/** The tag takes the place of the same word at a name's end. */
export function TaggedName({ name, simulated }: Named) {
  return (
    <>
      {simulated ? name.replace(/ \(simulated\)$/i, "") : name} <SimulatedTag if={simulated} />
    </>
  );
}

/** For places that hold only text. */
export function markedName(dataset: Named): string {
  return needsMark(dataset) ? `${dataset.name} (simulated)` : dataset.name;
}

export function nameData(thing: Derived): string {
  return markedName({ name: thing.datasetName, simulated: isSimulated(thing) });
}
