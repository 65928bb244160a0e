import { useSignal } from "@preact/signals";
import { TextField } from "../form/Field";
import { Form } from "../form/Form";
import { locateCell } from "../road/locate";
import { getCell } from "../road/road";
import { playing } from "../state/playback";
import { period } from "../state/selection";
import { type FinishedSolve, road } from "../state/store";
import { formatPeriod } from "../text/format";
import { moveSensor, shownCells } from "./draft";
import { stayAround } from "./moves";

interface RowProps {
  corridorId: string;
  sensor: number;
  pile: string;
  stay: string;
}

function SensorRow({ corridorId, sensor, pile, stay }: RowProps) {
  // What was typed belongs to one place in one period, and goes when either changes.
  const context = `${period.value} ${pile}`;
  const typed = useSignal<{ context: string; text: string } | null>(null);
  const edited = typed.value?.context === context ? typed.value.text : undefined;

  async function place(): Promise<void> {
    moveSensor(sensor, await locateCell(corridorId, edited ?? pile, "pile"));
    typed.value = null;
  }

  return (
    <li>
      <Form label={`Place sensor ${sensor + 1}`} class="sensor-row" onSubmit={place}>
        <span class="badge">{sensor + 1}</span>
        <TextField
          name="pile"
          label={`Pile of sensor ${sensor + 1}`}
          unlabelled
          missing="Type a pile."
          value={edited ?? pile}
          onInput={(text) => {
            playing.value = false;
            typed.value = { context, text };
          }}
        />
        {edited === undefined ? (
          <span class="muted">{stay}</span>
        ) : (
          <button type="submit" class="button">
            Place
          </button>
        )}
      </Form>
    </li>
  );
}

export function SensorTable({ solve: { periods, corridorId } }: { solve: FinishedSolve }) {
  const [shape, cells, now] = [road.value, shownCells.value, periods[period.value]];
  if (!shape || !cells || !now) return null;
  return (
    <section class="block stack" aria-labelledby="sensors-title">
      <div>
        <h2 id="sensors-title">Where they stand, {formatPeriod(now)}</h2>
        <p class="hint">
          To try another place, drag a sensor on the map, select it there and press the arrow keys, or type a pile here.
          The saved plan stays as it is.
        </p>
      </div>
      <ol class="sensor-list">
        {cells[period.value]?.map((cell, sensor) => {
          const { fromPeriod, toPeriod } = stayAround(cells, sensor, period.value);
          const stay = `stays ${periods[fromPeriod]?.from}–${periods[toPeriod]?.to}`;
          return <SensorRow key={sensor} {...{ corridorId, sensor, stay }} pile={getCell(shape, cell).pile} />;
        })}
      </ol>
    </section>
  );
}
