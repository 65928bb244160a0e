import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { fontLoaded } from "../paint/canvas";
import { type Drawing, type Line, plotData, plotOptions, type Spot } from "./plotOptions";
import { useSize } from "./useSize";
import "./plot.css";

interface Props extends Drawing {
  /** What the picture says, for those who cannot see it. */
  label: string;
  heightPx: number;
  onPick?(spot: Spot): void;
}

/** Places on the plot, in pixels from its corner. */
interface Placed {
  spot: Spot;
  left: number;
  top: number;
}

function Key({ lines }: { lines: Line[] }) {
  return lines.map(({ label, colour, shape }) => (
    <span key={label}>
      <i class={`key-${shape}`} style={{ color: colour }} /> {label}
    </span>
  ));
}

/** A small chart. The key below it gives way to the words of the spot under the pointer. */
export function Plot({ label, heightPx, onPick, ...drawing }: Props) {
  const { ref, size } = useSize<HTMLDivElement>();
  const plot = useRef<uPlot>(null);
  const pointed = useSignal<Placed | undefined>(undefined);
  const { width } = size.value;
  const content = JSON.stringify([drawing, fontLoaded.value]);

  useLayoutEffect(() => {
    if (!ref.current || width === 0) return;
    const made = new uPlot(plotOptions(drawing, width, heightPx), plotData(drawing.lines), ref.current);
    plot.current = made;
    pointed.value = undefined;
    return () => made.destroy();
  }, [content, width, heightPx]);

  function findNearest({ clientX, clientY }: MouseEvent): Placed | undefined {
    const [shown, box] = [plot.current, ref.current?.getBoundingClientRect()];
    if (!shown || !box) return undefined;
    const shrink = box.width / shown.ctx.canvas.width;
    const gap = ({ left, top }: Placed) => Math.abs(box.x + left - clientX) + Math.abs(box.y + top - clientY) / 20;
    return drawing.lines
      .flatMap(({ spots }) => spots)
      .map((spot) => ({
        spot,
        left: shown.valToPos(spot.x, "x", true) * shrink,
        top: shown.valToPos(spot.y, "y", true) * shrink,
      }))
      .reduce<Placed | undefined>((best, next) => (best && gap(best) <= gap(next) ? best : next), undefined);
  }

  const now = pointed.value;
  return (
    <figure class={onPick ? "plot plot-picks" : "plot"}>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: whatever a click picks is also offered outside the picture. */}
      <div
        ref={ref}
        role="img"
        aria-label={label}
        style={{ height: `${heightPx}px` }}
        onPointerMove={(event) => {
          pointed.value = findNearest(event);
        }}
        onPointerLeave={() => {
          pointed.value = undefined;
        }}
        onClick={(event) => {
          const nearest = findNearest(event);
          if (nearest) onPick?.(nearest.spot);
        }}
      />
      {now && <span class="plot-ring" style={{ left: `${now.left}px`, top: `${now.top}px` }} />}
      <figcaption>{now ? <strong>{now.spot.text}</strong> : <Key lines={drawing.lines} />}</figcaption>
    </figure>
  );
}
