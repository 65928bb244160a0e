import { api, bodyOf, byId } from "../api/client";
import type { Solve, Stay } from "../api/types";
import { page } from "../state/navigation";
import { resource } from "../state/resource";
import { corridor, solve, unit } from "../state/store";
import { count, formatLength, formatPeriod } from "../text/format";
import { nameData } from "../ui/Simulated";
import { TableHead } from "../ui/TableHead";
import { PrintPage } from "./PrintPage";
import { RouteMap } from "./RouteMap";

const stays = resource(
  () => (page.value === "crew-sheet" && solve.data.value?.id) || null,
  (id, signal) => bodyOf(api.GET("/api/v1/solves/{id}/stays", { ...byId(id), signal })),
);

function describeDrive(distanceM: number | null): string {
  if (distanceM === null) return "Pack up";
  return `${formatLength(Math.abs(distanceM), unit.value)} ${distanceM < 0 ? "back" : "ahead"}`;
}

/** A corridor that was given no zone has UTC, though its data is nearly always in local time. */
function describeClock(timeZone = "UTC"): string {
  return timeZone === "UTC" ? "on the traffic data's clock" : timeZone;
}

function SensorPage({ plan, sensor, own }: { plan: Solve; sensor: number; own: Stay[] }) {
  const road = corridor.data.value;
  return (
    <article class="sheet stack" aria-label={`Sensor ${sensor}`}>
      <header>
        <div>
          <h2>
            Sensor {sensor} <span class="muted">of {plan.settings.mobileSensors}</span>
          </h2>
          <p>
            {formatPeriod(plan.settings)} ({describeClock(road?.timeZone)}) · {count(own.length, "stay")}
          </p>
        </div>
        <p>
          <strong>{plan.corridorName}</strong>
          <br />
          Traffic runs from {road?.start} to {road?.end}
          <br />
          {plan.name}
          <br />
          Data: {nameData(plan)}
        </p>
      </header>
      <RouteMap sensor={sensor} stays={own} />
      <table>
        <TableHead headings={["Stay", "Time", "Pile", "Lat, lon", "Then", "Done"]} />
        <tbody>
          {own.map((stay) => (
            <tr key={stay.stay}>
              <th scope="row">{stay.stay}</th>
              <td>{formatPeriod(stay)}</td>
              <td>
                <strong>{stay.pile}</strong>
              </td>
              <td>
                {stay.lat.toFixed(5)}, {stay.lon.toFixed(5)}
              </td>
              <td>{describeDrive(stay.distanceToNextM)}</td>
              <td>
                <span class="tick-box" />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        The map's numbers are the stays. Coordinates are WGS84. “Ahead” is with the traffic.{" "}
        {plan.settings.closedCells.length > 0 && "No sensor may stand where the road has red stripes. "}
        {road?.note}
      </p>
    </article>
  );
}

export function CrewSheet() {
  const [plan, all] = [solve.data.value, stays.data.value];
  const sensors = [...new Set(all?.map(({ sensor }) => sensor))];
  return (
    <PrintPage title="Crew sheet" content={stays}>
      {plan &&
        all &&
        sensors.map((sensor) => (
          <SensorPage key={sensor} plan={plan} sensor={sensor} own={all.filter((stay) => stay.sensor === sensor)} />
        ))}
    </PrintPage>
  );
}
