import type { Corridor } from "../api/types";
import { PlanList } from "../compare/PlanList";
import { CorridorActions } from "../housekeeping/Actions";
import { SolveForm } from "../request/SolveForm";
import { OriginLink, SimulationList } from "../simulation/SimulationList";
import { datasets, places, sensors, solves } from "../state/store";
import { count, formatLength, formatNumber } from "../text/format";
import { Datasets } from "../traffic/Datasets";
import { ForPlanners } from "../ui/ForPlanners";
import { LoadRefusal, Warnings } from "../ui/Notice";
import { RoadTable } from "./RoadTable";

export function CorridorPanel({ corridor }: { corridor: Corridor }) {
  const { name, start, end, unit, lengthM, cellCount, cellLengthM, timeZone, equations, warnings } = corridor;
  return (
    <>
      <header class="block stack">
        <div class="item">
          <h1>{name}</h1>
          <CorridorActions thing={corridor} />
          <p class="muted">
            {start} to {end} · {formatLength(lengthM, unit)}
            <br />
            {count(cellCount, "cell")} of {formatNumber(cellLengthM)} m · {timeZone}
          </p>
          {equations.length > 0 && (
            <p class="hint">Station equations: {equations.map(({ back, ahead }) => `${back} = ${ahead}`).join("; ")}</p>
          )}
        </div>

        <Warnings warnings={warnings} />
        <LoadRefusal of={[datasets, sensors, places]} />
      </header>
      {datasets.data.value && (
        <>
          <Datasets
            corridor={corridor}
            datasets={datasets.data.value}
            origin={(dataset) => <OriginLink dataset={dataset} />}
          >
            <SimulationList />
          </Datasets>
          <RoadTable corridor={corridor} table="sensors" rows={sensors.data.value ?? []} />
          <RoadTable corridor={corridor} table="places" rows={places.data.value ?? []} />
          <ForPlanners>
            <section class="block stack" aria-labelledby="new-plan-title">
              <h2 id="new-plan-title">New plan</h2>
              <SolveForm corridor={corridor} datasets={datasets.data.value} />
            </section>
          </ForPlanners>
          {(datasets.data.value.length > 0 || solves.refusal.value) && <PlanList />}
        </>
      )}
    </>
  );
}
