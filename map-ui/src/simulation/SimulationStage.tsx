import type { Corridor } from "../api/types";
import { road } from "../state/store";
import { Contours } from "../traffic/Contours";
import { LoadRefusal } from "../ui/Notice";
import { DemandCurve } from "./DemandCurve";
import { outlineRoad } from "./outline";
import { Sketch } from "./Sketch";
import type { Scenario } from "./scenario";
import { cellOf, contours, dataset } from "./simulations";

const KEY = { entrance: "Entrance", exit: "Exit", closure: "Closure", limit: "Speed limit" };

/** What is simulated, and what came of it. It takes the map's place. */
export function SimulationStage({ corridor, scenario }: { corridor: Corridor; scenario: Scenario }) {
  const shape = road.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds no control to reach it by
    <section class="preview" aria-label="The simulated road" tabIndex={0}>
      <LoadRefusal of={[contours]} />
      {dataset.value && contours.data.value && (
        <Contours title="Simulated speeds" corridor={corridor} data={dataset.value} contours={contours.data.value} />
      )}
      <section class="card stack" aria-labelledby="sketch-title">
        <div class="row contours-head">
          <div>
            <h3 id="sketch-title">Lanes and ramps</h3>
            <p class="hint">Traffic runs to the right.</p>
          </div>
          <ul class="sketch-key hint">
            {Object.entries(KEY).map(([kind, name]) => (
              <li key={kind} class={`sketch-${kind}`}>
                <span class="symbol" /> {name}
              </li>
            ))}
          </ul>
        </div>
        {shape && <Sketch road={shape} outline={outlineRoad(scenario, shape.cells.length, cellOf.value)} />}
      </section>
      <section class="card stack" aria-labelledby="demand-title">
        <h3 id="demand-title">Demand</h3>
        <DemandCurve demandVph={scenario.demandVph} />
      </section>
    </section>
  );
}
