import { signal } from "@preact/signals";

export interface Point {
  x: number;
  y: number;
}

export type Pen = CanvasRenderingContext2D;

/** The canvas's share of the colours in base.css. */
export const INK = "#17242b";
export const MUTED = "#55636b";
export const MOBILE = "#0c6b58";
export const COMPARED = "#8a2a9c";
export const DANGER = "#b3261e";
export const PAPER = "#fff";

/** A canvas keeps whichever font it was painted with, so painters wait for ours. */
export const fontLoaded = signal(false);

export function font(sizePx: number, weight = 500): string {
  return `${weight} ${sizePx}px ${fontLoaded.value ? "Inter, " : ""}system-ui, sans-serif`;
}

/** Clears a canvas, and scales it so that one unit is one CSS pixel. */
export function freshPen(canvas: HTMLCanvasElement, width: number, height: number, density = devicePixelRatio): Pen {
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("This browser cannot draw on a canvas");
  const [pixelsWide, pixelsHigh] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== pixelsWide || canvas.height !== pixelsHigh) {
    canvas.width = pixelsWide;
    canvas.height = pixelsHigh;
  }
  pen.setTransform(density, 0, 0, density, 0, 0);
  pen.clearRect(0, 0, width, height);
  return pen;
}

export function trace(pen: Pen, points: Point[]): void {
  pen.beginPath();
  for (const { x, y } of points) pen.lineTo(x, y);
}

export function stroke(pen: Pen, colour: string | CanvasPattern, width: number, dash: number[] = []): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dash);
  pen.stroke();
}

export function fill(pen: Pen, colour: string): void {
  pen.fillStyle = colour;
  pen.fill();
}

export function write(pen: Pen, text: string, at: Point, colour: string, align: CanvasTextAlign = "center"): void {
  pen.textAlign = align;
  pen.textBaseline = "middle";
  pen.fillStyle = colour;
  pen.fillText(text, at.x, at.y);
}

/** A numbered disc, as mobile sensors are drawn everywhere. */
export function paintBadge(pen: Pen, text: string, at: Point, radius: number): void {
  pen.beginPath();
  pen.arc(at.x, at.y, radius, 0, 2 * Math.PI);
  stroke(pen, PAPER, 2);
  fill(pen, MOBILE);
  pen.font = font(radius + 2.5, 650);
  write(pen, text, { x: at.x, y: at.y + 0.5 }, PAPER);
}

/** Diagonal lines. On grey they mean "no data", and on red "closed". */
export function hatching(pen: Pen, background: string): CanvasPattern | string {
  const tile = document.createElement("canvas");
  const tilePen = freshPen(tile, 6, 6, 1);
  tilePen.fillStyle = background;
  tilePen.fillRect(0, 0, 6, 6);
  trace(tilePen, [
    { x: 0, y: 6 },
    { x: 6, y: 0 },
  ]);
  stroke(tilePen, PAPER, 1.5);
  return pen.createPattern(tile, "repeat") ?? background;
}
