import { compared } from "../compare/compared";
import { closedRuns, pinnedCells } from "../request/marks";
import { fixedSensors, solve } from "../state/store";

export function MapKey() {
  const symbols = [
    solve.data.value && { kind: "mobile", name: "Mobile" },
    fixedSensors.value.length > 0 && { kind: "fixed", name: "Fixed" },
    pinnedCells.value.length > 0 && { kind: "pinned", name: "Pinned" },
    closedRuns.value.length > 0 && { kind: "closed", name: "Closed" },
    compared.value && { kind: "compared", name: "Compared" },
  ].flatMap((symbol) => symbol || []);
  if (symbols.length === 0) return null;
  return (
    <ul class="map-key" aria-label="Map symbols">
      {symbols.map(({ kind, name }) => (
        <li key={kind}>
          <span class={`symbol symbol-${kind}`} />
          {name}
        </li>
      ))}
    </ul>
  );
}
