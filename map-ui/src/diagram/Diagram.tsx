import { useComputed, useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { freshPen } from "../paint/canvas";
import { selectSectionAt } from "../sections/sections";
import { pickPeriod } from "../state/playback";
import { clearHover, hover, period, periods } from "../state/selection";
import { road } from "../state/store";
import { formatPeriod } from "../text/format";
import { useSize } from "../ui/useSize";
import { type Layout, layOutDiagram } from "./layout";
import { Marks } from "./Marks";
import { paintDiagram } from "./paintDiagram";
import { picture } from "./picture";

const THUMB_PX = 14;
const CLICK_SLACK_PX = 4;

/** A native slider whose thumb rides over the middle of each period's column. */
function PeriodSlider({ layout }: { layout: Layout }) {
  const last = periods.value.length - 1;
  const now = periods.value[period.value];
  return (
    <input
      class="diagram-slider"
      type="range"
      aria-label="Period"
      aria-valuetext={now && formatPeriod(now)}
      min={1}
      max={last + 1}
      value={period.value + 1}
      style={{ left: `${layout.x(0.5) - THUMB_PX / 2}px`, width: `${layout.x(last) - layout.left + THUMB_PX}px` }}
      onInput={(event) => pickPeriod(event.currentTarget.valueAsNumber - 1)}
    />
  );
}

/** The plot's surface: hover to read, drag to change the period, click to open a section. */
function Surface({ layout }: { layout: Layout }) {
  const pressedAtX = useRef<number | null>(null);

  function point(event: PointerEvent) {
    const { offsetX, offsetY, clientX, clientY } = event;
    const at = { cell: layout.cellAt(layout.top + offsetY), period: layout.periodAt(layout.left + offsetX) };
    hover.value = { ...at, clientX, clientY };
    if (pressedAtX.current !== null && at.period !== period.peek()) pickPeriod(at.period);
    return at;
  }

  return (
    <div
      class="diagram-surface"
      style={{
        left: `${layout.left}px`,
        top: `${layout.top}px`,
        width: `${layout.width}px`,
        height: `${layout.height}px`,
      }}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        pressedAtX.current = event.clientX;
        event.currentTarget.setPointerCapture(event.pointerId);
        point(event);
      }}
      onPointerMove={point}
      onPointerUp={(event) => {
        const isClick = Math.abs(event.clientX - (pressedAtX.current ?? Infinity)) <= CLICK_SLACK_PX;
        if (isClick) void selectSectionAt(point(event).cell);
      }}
      onLostPointerCapture={() => {
        pressedAtX.current = null;
      }}
      onPointerLeave={clearHover}
    />
  );
}

export function Diagram() {
  const { ref, size } = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const layout = useComputed(() => {
    const { width, height } = size.value;
    const periodCount = periods.value.length;
    return road.value && width > 0 && periodCount > 0
      ? layOutDiagram(road.value, periodCount, width, height)
      : undefined;
  });

  useSignalEffect(() => {
    const [{ width, height }, plot, content] = [size.value, layout.value, picture.value];
    if (!canvas.current) return;
    const pen = freshPen(canvas.current, width, height);
    if (plot && content) paintDiagram(pen, plot, content);
  });

  return (
    <div class="diagram" ref={ref}>
      <canvas ref={canvas} role="img" aria-label="Time-space diagram: pile against time, with each sensor's route" />
      {layout.value && road.value && (
        <>
          <Marks layout={layout.value} road={road.value} />
          <Surface layout={layout.value} />
          <PeriodSlider layout={layout.value} />
        </>
      )}
    </div>
  );
}
