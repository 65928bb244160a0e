export const AWKWARD_NAME = "=1+1<b>A&B</b>";

export function csv(name: string, lines: string[]) {
  return { name, mimeType: "text/csv", buffer: Buffer.from(`${lines.join("\n")}\n`) };
}

function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** A gently winding road that runs east from pile 10, with a marker at each whole unit. */
export function markers(length = 6, column: "km" | "milepost" = "km") {
  const stretch = column === "km" ? 1 : 1.609;
  const rows = range(length + 1).map((i) => {
    const lat = 32 + 0.02 * Math.sin(i / 8) * stretch;
    return `${10 + i},${(116 + i * 0.0104 * stretch).toFixed(6)},${lat.toFixed(6)}`;
  });
  return csv("markers.csv", [`${column},lon,lat`, ...rows]);
}

export interface Traffic {
  length: number;
  days: number;
  fromHour: number;
  hours: number;
  header: string;
}

const MORNINGS: Traffic = { length: 6, days: 4, fromHour: 7, hours: 2, header: "time,km,speed_kmh,count" };

/** Stations every half unit, every 10 minutes. A jam travels down the road, a little differently each day. */
export function readings(change: Partial<Traffic> = {}) {
  const { length, days, fromHour, hours, header } = { ...MORNINGS, ...change };
  const freeSpeed = header.includes("mph") ? 65 : 105;
  const rows = range(days).flatMap((day) =>
    range(hours * 6).flatMap((period) => {
      const clock = `${String(fromHour + Math.floor(period / 6)).padStart(2, "0")}:${period % 6}0`;
      const jamAt = length * (0.15 + (0.7 * period) / (hours * 6)) + day * 0.1;
      return range(length * 2 + 1).map((station) => {
        const jam = Math.exp(-(((station / 2 - jamAt) / (length / 7)) ** 2));
        const speed = freeSpeed * (1 - 0.75 * jam) + 3 * Math.sin(station + period / 5);
        const values = [
          `2024-03-0${4 + day} ${clock}`,
          10 + station / 2,
          speed.toFixed(1),
          Math.round(500 - 200 * jam),
        ];
        return values.slice(0, header.split(",").length).join();
      });
    }),
  );
  return csv("readings.csv", [header, ...rows]);
}

export const SENSORS = csv("sensors.csv", ["name,pile", `${AWKWARD_NAME},K11+550`, "颍上西,K14+450"]);
export const PLACES = csv("places.csv", [
  "name,pile,kind",
  "Mill Road,K12+550,exit",
  `${AWKWARD_NAME},K13+050,entrance`,
]);
