import { effect } from "@preact/signals";
import L from "leaflet";
import { comparedId } from "../compare/compared";
import { amend, viewField } from "../state/navigation";
import { road } from "../state/store";
import { toLatLng } from "./CanvasLayer";

const camera = viewField("camera");

/** Keeps the map and the address in step. With no camera in the address, the whole corridor stays in view. */
export function followCamera(map: L.Map): () => void {
  let steering = false;

  function steer(): void {
    const [wanted, shape] = [camera.value, road.value];
    steering = true;
    map.invalidateSize({ animate: false });
    if (wanted) {
      const centre = L.latLng(wanted.lat, wanted.lon);
      if (!centre.equals(map.getCenter()) || wanted.zoom !== map.getZoom()) {
        map.setView(centre, wanted.zoom, { animate: false });
      }
    } else if (shape) {
      const size = map.getSize();
      const sidePx = Math.min(90, size.x / 7);
      const comparedPx = comparedId.value ? 28 : 0;
      const topPx = Math.min(58, size.y / 6);
      // The key and the scale lie along the bottom, and a compared plan's badges stand farther out.
      const paddings = {
        paddingTopLeft: L.point(sidePx, topPx + comparedPx / 2),
        paddingBottomRight: L.point(sidePx, topPx + 22 + comparedPx),
      };
      // Unlike the buttons and the wheel, a fit is not held to round zoom levels.
      const { zoomSnap } = map.options;
      map.options.zoomSnap = 0;
      map.fitBounds(L.latLngBounds(toLatLng(shape.min), toLatLng(shape.max)), { ...paddings, animate: false });
      map.options.zoomSnap = zoomSnap;
    }
    steering = false;
  }

  function record(): void {
    const { lat, lng } = map.getCenter();
    if (!steering && road.peek()) amend({ camera: { lat, lon: lng, zoom: map.getZoom() } });
  }

  map.on("moveend", record);
  const resizes = new ResizeObserver(steer);
  resizes.observe(map.getContainer());
  const stop = effect(steer);
  return () => {
    map.off("moveend", record);
    resizes.disconnect();
    stop();
  };
}
