import { useSignal } from "@preact/signals";
import { ChevronLeft, ChevronRight, ChevronsDownUp, ChevronsUpDown, Pause, Play } from "lucide-preact";
import type { Solve } from "../api/types";
import { Legend } from "../overlay/Legend";
import { scale } from "../overlay/overlay";
import { pickPeriod, playing, togglePlaying } from "../state/playback";
import { period, periods } from "../state/selection";
import { formatPeriod } from "../text/format";
import { IconButton } from "../ui/IconButton";
import { isSimulated, SimulatedTag } from "../ui/Simulated";
import { Diagram } from "./Diagram";
import "./diagram.css";

function Player() {
  const now = periods.value[period.value];
  return (
    <div class="player">
      <IconButton
        primary
        icon={playing.value ? Pause : Play}
        label={playing.value ? "Pause" : "Play"}
        onClick={togglePlaying}
      />
      <IconButton icon={ChevronLeft} label="Previous period" onClick={() => pickPeriod(period.value - 1)} />
      <IconButton icon={ChevronRight} label="Next period" onClick={() => pickPeriod(period.value + 1)} />
      {now && (
        <p>
          <strong>{formatPeriod(now)}</strong>
          <span class="muted">
            Period {period.value + 1} of {periods.value.length}
          </span>
        </p>
      )}
    </div>
  );
}

export function Dock({ solve }: { solve: Solve }) {
  const tall = useSignal(false);
  return (
    <section class={tall.value ? "dock dock-tall" : "dock"} aria-label="Time and place">
      <div class="dock-bar">
        <Player />
        <SimulatedTag if={isSimulated(solve)} />
        <Legend scale={scale.value} />
        <IconButton
          icon={tall.value ? ChevronsDownUp : ChevronsUpDown}
          label={tall.value ? "Make the diagram smaller" : "Make the diagram taller"}
          onClick={() => {
            tall.value = !tall.value;
          }}
        />
      </div>
      <Diagram />
    </section>
  );
}
