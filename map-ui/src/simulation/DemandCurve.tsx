import { MOBILE } from "../paint/canvas";
import { formatNumber } from "../text/format";
import { readVolumes } from "../text/typed";
import { Plot } from "../ui/Plot";

const MOST_TICKS = 6;

function clock(hour: number): string {
  return `${String(hour).padStart(2, "0")}:00`;
}

function readHalfTyped(text: string): number[] {
  try {
    return readVolumes(text, "demandVph");
  } catch {
    return [];
  }
}

export function DemandCurve({ demandVph }: { demandVph: string }) {
  const volumes = readHalfTyped(demandVph);
  if (volumes.length === 0) return <p class="muted">Type a number of vehicles for each hour to see it here.</p>;
  const every = Math.ceil(volumes.length / MOST_TICKS);
  const hours = Array.from({ length: volumes.length + 1 }, (_, hour) => hour).filter((hour) => hour % every === 0);
  // Steps, as the demand is level within each hour.
  const spots = volumes.flatMap((y, hour) => {
    const text = `${clock(hour)}–${clock(hour + 1)}: ${formatNumber(y)} vehicles`;
    return [hour, hour + 0.999].map((x) => ({ x, y, text }));
  });
  return (
    <Plot
      label={`Vehicles entering, hour by hour: ${volumes.map((volume) => formatNumber(volume)).join("; ")}`}
      heightPx={170}
      lines={[{ label: "Vehicles per hour at the road's start", colour: MOBILE, shape: "area", spots }]}
      xRange={[0, volumes.length]}
      xTicks={hours.map((x) => ({ x, text: clock(x) }))}
      ySuffix=""
    />
  );
}
