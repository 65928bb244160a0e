import L from "leaflet";
import { freshPen, type Pen, type Point } from "../paint/canvas";
import type { Viewport } from "../road/viewport";

export function toLatLng({ x, y }: Point): L.LatLng {
  return L.CRS.EPSG3857.pointToLatLng(L.point(x, y), 0);
}

export function toWorld(position: L.LatLng): Point {
  return L.CRS.EPSG3857.latLngToPoint(position, 0);
}

type Painter = (pen: Pen, viewport: Viewport) => void;

/** One canvas the size of the map, repainted when the map moves or its painter changes. */
export class CanvasLayer {
  private readonly canvas: HTMLCanvasElement;
  private painter: Painter | undefined;
  private corner = L.latLng(0, 0);
  private zoom = 0;

  constructor(
    private readonly map: L.Map,
    name: string,
  ) {
    this.canvas = L.DomUtil.create("canvas", `map-canvas ${name} leaflet-zoom-animated`, map.getPane("overlayPane"));
    map.on("move viewreset resize", () => this.repaint());
    map.on("zoomanim", (event) => this.stretch(event));
  }

  paint(painter: Painter | undefined): void {
    this.painter = painter;
    this.repaint();
  }

  private repaint(): void {
    const { map, canvas } = this;
    const { x: width, y: height } = map.getSize();
    const topLeft = map.containerPointToLayerPoint([0, 0]);
    this.corner = map.layerPointToLatLng(topLeft);
    this.zoom = map.getZoom();
    L.DomUtil.setPosition(canvas, topLeft);
    canvas.style.width = `${width}px`;
    canvas.style.height = `${height}px`;
    const pen = freshPen(canvas, width, height);
    this.painter?.(pen, { scale: 2 ** this.zoom, origin: topLeft.add(map.getPixelOrigin()), width, height });
  }

  /** Scales the old picture along with the tiles until the zoom ends. */
  private stretch({ center, zoom }: L.ZoomAnimEvent): void {
    const { map } = this;
    const onScreen = map.project(this.corner, zoom).subtract(map.project(center, zoom)).add(map.getSize().divideBy(2));
    L.DomUtil.setTransform(this.canvas, map.containerPointToLayerPoint(onScreen), map.getZoomScale(zoom, this.zoom));
  }
}
