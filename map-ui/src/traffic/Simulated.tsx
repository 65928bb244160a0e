import type { Dataset } from "../api/types";

type Named = Pick<Dataset, "name" | "simulated">;

function needsMark({ name, simulated }: Named): boolean {
  return simulated && !/\bsimulated\b/i.test(name);
}

export function SimulatedTag({ of }: { of: Named }) {
  return needsMark(of) ? <span class="tag">Simulated</span> : null;
}

/** For places that hold only text. */
export function markedName(dataset: Named): string {
  return needsMark(dataset) ? `${dataset.name} (simulated)` : dataset.name;
}
