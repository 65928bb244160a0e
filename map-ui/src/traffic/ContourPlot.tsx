import { useLayoutEffect, useRef } from "preact/hooks";
import type { Contour } from "../api/types";
import { fill, freshPen, hatching, INK, type Pen } from "../paint/canvas";
import { NO_DATA, rangeOf, type Scale } from "../paint/scale";
import { formatShare } from "../text/format";
import { useSize } from "../ui/useSize";

/** Dark dots, through which the speed's colour still shows: "imputed". */
function stipple(pen: Pen): CanvasPattern | string {
  const tile = document.createElement("canvas");
  const tilePen = freshPen(tile, 5, 5, 1);
  tilePen.arc(2.5, 2.5, 0.8, 0, 2 * Math.PI);
  fill(tilePen, INK);
  return pen.createPattern(tile, "repeat") ?? "transparent";
}

function paint(pen: Pen, width: number, height: number, { speedKmh, imputed }: Contour, scale: Scale): void {
  pen.fillStyle = hatching(pen, NO_DATA.css);
  pen.fillRect(0, 0, width, height);
  const dotted = new Path2D();
  speedKmh.forEach((speeds, time) => {
    // On whole pixels, or the hatching would show through the seams.
    const x = (at: number) => Math.round((width * at) / speedKmh.length);
    const y = (at: number) => Math.round(height * (1 - at / speeds.length));
    speeds.forEach((speed, place) => {
      if (speed === null) return;
      const box = [x(time), y(place + 1), x(time + 1) - x(time), y(place) - y(place + 1)] as const;
      pen.fillStyle = scale.shade(speed).css;
      pen.fillRect(...box);
      if (imputed[time]?.[place]) dotted.rect(...box);
    });
  });
  pen.fillStyle = stipple(pen);
  pen.fill(dotted);
}

interface Props {
  title: string;
  contour: Contour;
  scale: Scale;
  /** The ends of the two axes. */
  piles: [string, string];
  hours: [string, string];
}

/** One day's speeds: time runs to the right and traffic upwards, as in the diagram. */
export function ContourPlot({ title, contour, scale, piles, hours }: Props) {
  const { ref, size } = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = size.value;
  useLayoutEffect(() => {
    if (!canvas.current || width === 0) return;
    const density = Math.ceil(devicePixelRatio);
    paint(freshPen(canvas.current, width, height, density), width, height, contour, scale);
  }, [contour, scale, width, height]);

  const speeds = contour.speedKmh.flat();
  const blanks = speeds.filter((speed) => speed === null).length;
  const range = rangeOf(contour.speedKmh);
  const seen = range ? `from ${scale.format(range.low)} to ${scale.format(range.high)}` : "none";
  return (
    <figure class="contour">
      <figcaption class="row">
        {title} {blanks > 0 && <span class="muted">{formatShare(blanks / speeds.length)} no data</span>}
      </figcaption>
      <div class="contour-piles">
        <span>{piles[1]}</span>
        <span>{piles[0]}</span>
      </div>
      <div class="contour-plot" ref={ref}>
        <canvas ref={canvas} role="img" aria-label={`Speeds, ${title}: ${seen}`} />
      </div>
      <div class="contour-hours row">
        <span>{hours[0]}</span>
        <span>{hours[1]}</span>
      </div>
    </figure>
  );
}
