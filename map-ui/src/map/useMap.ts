import L from "leaflet";
import "leaflet/dist/leaflet.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import "./map.css";

const MAP_OPTIONS: L.MapOptions = {
  center: [0, 0],
  zoom: 2,
  minZoom: 2,
  maxZoom: 19,
  zoomSnap: 0.5,
  wheelPxPerZoomLevel: 140,
  zoomControl: false,
  attributionControl: false,
  trackResize: false,
};

/** Leaflet ends a zoom on a timer of 250 ms, which throws if the map has been removed by then. */
const LAST_ZOOM_MS = 500;

/** A Leaflet map in the element that gets `container`. `furnish` gives the functions that stop what it began. */
export function useMap(furnish: (map: L.Map) => (() => void)[], options: L.MapOptions = {}) {
  const container = useRef<HTMLElement>(null);
  const map = useRef<L.Map | null>(null);
  useLayoutEffect(() => {
    if (!container.current) return;
    const created = L.map(container.current, { ...MAP_OPTIONS, ...options });
    map.current = created;
    const stops = furnish(created);
    return () => {
      for (const stop of stops) stop();
      created.keyboard.disable();
      window.setTimeout(() => created.remove(), LAST_ZOOM_MS);
    };
  }, []);
  return { container, map };
}
