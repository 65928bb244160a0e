import type { Corridor } from "../api/types";
import { saveFile } from "../ui/saveFile";
import { csvFile } from "./csv";
import "./upload.css";

type Road = Pick<Corridor, "unit" | "start" | "end">;

/** Each loads as it is, so its rows show exactly what is wanted. */
const TEMPLATES = {
  readings: ({ unit, start, end }: Road) => [
    ["time", "pile", unit === "mi" ? "speed_mph" : "speed_kmh", "count"],
    ...["08:00", "08:05", "08:10", "08:15"].flatMap((time) =>
      [start, end].map((pile) => [`2025-03-03 ${time}`, pile, unit === "mi" ? "62.5" : "98.5", "410"]),
    ),
  ],
  markers: ({ unit }: Pick<Road, "unit">) =>
    unit === "mi"
      ? [
          ["milepost", "lon", "lat"],
          ["8.0", "-117.8600", "33.6800"],
          ["9.0", "-117.8760", "33.6857"],
        ]
      : [
          ["pile", "lon", "lat"],
          ["K225+000", "116.1914", "32.6951"],
          ["K226+000", "116.1818", "32.6992"],
        ],
  sensors: ({ start, end }: Road) => [
    ["name", "pile"],
    ["First detector", start],
    ["Last detector", end],
  ],
  places: ({ start, end }: Road) => [
    ["name", "pile", "kind"],
    ["North Road", start, "entrance"],
    ["Mill Road", end, "exit"],
  ],
};

type Props = { of: "markers"; road: Pick<Road, "unit"> } | { of: "readings" | "sensors" | "places"; road: Road };

export function TemplateLink(props: Props) {
  function save(): void {
    const rows = props.of === "markers" ? TEMPLATES.markers(props.road) : TEMPLATES[props.of](props.road);
    saveFile(csvFile(`${props.of}.csv`, rows));
  }
  return (
    <button type="button" class="link" onClick={save}>
      Template<span class="unseen"> for {props.of}</span>
    </button>
  );
}
