import L from "leaflet";
import type { Point } from "../paint/canvas";
import { pointAt, type Road } from "../road/road";
import { toLatLng } from "./CanvasLayer";

/** A dot on the road, a stem, and a numbered badge at the stem's end. */
export class Pin {
  readonly marker: L.Marker;
  readonly badge: HTMLElement;
  private readonly stem: HTMLElement;

  constructor(map: L.Map, number: number, kind: "mobile" | "compared") {
    const parts = document.createElement("div");
    const shadow = L.DomUtil.create("div", `leaflet-marker-shadow pin pin-${kind}`);
    this.stem = L.DomUtil.create("span", "pin-stem", shadow);
    L.DomUtil.create("span", "pin-dot", parts);
    this.badge = L.DomUtil.create("span", "pin-badge", parts);
    this.badge.textContent = String(number);
    const icon = L.divIcon({ html: parts, className: `pin pin-${kind}`, iconSize: [0, 0] });
    // As the marker's shadow, a stem lies under every other pin's badge.
    icon.createShadow = () => shadow;
    this.marker = L.marker([0, 0], { icon, keyboard: false, zIndexOffset: kind === "mobile" ? 20_000 : 10_000 }).addTo(
      map,
    );
  }

  place(road: Road, distanceM: number, badgeOffset: Point): void {
    const { x, y } = badgeOffset;
    this.marker.setLatLng(toLatLng(pointAt(road, distanceM)));
    this.badge.style.transform = `translate(${x}px, ${y}px)`;
    this.stem.style.transform = `rotate(${Math.atan2(y, x)}rad) scaleX(${Math.hypot(x, y)})`;
  }
}
