import type L from "leaflet";
import { fanOut } from "../road/fanOut";
import { middleM, type Road } from "../road/road";
import { Pin } from "./Pin";

const GLIDE_MS = 450;
const BADGE_SPACING_PX = 25;
const STEM_PX = { mobile: 32, compared: 60 };
const stillness = window.matchMedia("(prefers-reduced-motion: reduce)");

/** One plan's sensors. Each keeps its pin, which glides along the road to its next cell. */
export class PinSet {
  readonly pins: Pin[] = [];
  private road: Road | undefined;
  private distancesM: number[] = [];
  private targetsM: number[] = [];
  private frame = 0;

  constructor(
    private readonly map: L.Map,
    private readonly kind: "mobile" | "compared",
    private readonly onNewPin?: (pin: Pin, sensor: number) => void,
  ) {
    map.on("zoomend", () => this.layOut());
  }

  show(road: Road | undefined, cells: number[]): void {
    const targetsM = road ? cells.map((cell) => middleM(road, cell)) : [];
    const glides = road === this.road && targetsM.length === this.pins.length && !stillness.matches;
    const startsM = glides ? this.distancesM : targetsM;
    this.road = road;
    this.targetsM = targetsM;
    for (const pin of this.pins.splice(targetsM.length)) pin.marker.remove();
    while (this.pins.length < targetsM.length) {
      const pin = new Pin(this.map, this.pins.length + 1, this.kind);
      this.onNewPin?.(pin, this.pins.length);
      this.pins.push(pin);
    }
    const moves = targetsM.some((targetM, i) => targetM !== startsM[i]);
    const startedAt = performance.now();
    const step = () => {
      const left = moves ? (1 - Math.min(1, (performance.now() - startedAt) / GLIDE_MS)) ** 3 : 0;
      this.distancesM = targetsM.map((targetM, i) => targetM + ((startsM[i] ?? targetM) - targetM) * left);
      this.layOut();
      if (left > 0) this.frame = requestAnimationFrame(step);
    };
    this.stop();
    step();
  }

  /** Puts one pin in a cell at once, while it is dragged. */
  hold(sensor: number, cell: number): void {
    this.stop();
    if (this.road) this.distancesM = this.distancesM.with(sensor, middleM(this.road, cell));
    this.layOut();
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
  }

  private layOut(): void {
    const { road, distancesM } = this;
    if (!road) return;
    const fan = { fromM: 0, toM: road.lengthM, spacingPx: BADGE_SPACING_PX, stemPx: STEM_PX[this.kind] };
    fanOut(road, 2 ** this.map.getZoom(), distancesM, fan, this.targetsM).forEach((offset, sensor) => {
      this.pins[sensor]?.place(road, distancesM[sensor] ?? 0, offset);
    });
  }
}
