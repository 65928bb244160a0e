import L from "leaflet";
import "leaflet/dist/leaflet.css";
import { effect } from "@preact/signals";
import { Map as MapIcon, Maximize, Minus, Plus } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { amend } from "../state/navigation";
import { mapSettings, road, unit } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { baseMapOn, followCamera, showBaseMap } from "./camera";
import { MapKey } from "./MapKey";
import { showRoad } from "./roadLayers";
import { showSensors } from "./sensorLayers";
import "./map.css";

export const MAP_OPTIONS: L.MapOptions = {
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

function showScale(map: L.Map): () => void {
  return effect(() => {
    if (!road.value) return;
    const scale = L.control.scale({ metric: unit.value === "km", imperial: unit.value === "mi" }).addTo(map);
    return () => void scale.remove();
  });
}

export function Attribution() {
  const settings = mapSettings.data.value;
  if (!settings?.tileUrl || !settings.attribution || !baseMapOn.value) return null;
  return (
    <p class="map-attribution">
      {settings.attributionUrl ? (
        <a href={settings.attributionUrl} target="_blank" rel="noreferrer">
          {settings.attribution}
        </a>
      ) : (
        settings.attribution
      )}
    </p>
  );
}

export function MapView() {
  const container = useRef<HTMLElement>(null);
  const map = useRef<L.Map | null>(null);

  useLayoutEffect(() => {
    if (!container.current) return;
    const created = L.map(container.current, MAP_OPTIONS);
    map.current = created;
    const stops = [
      followCamera(created),
      showBaseMap(created, () => road.value !== undefined),
      showScale(created),
      ...showRoad(created),
      ...showSensors(created),
    ];
    return () => {
      for (const stop of stops) stop();
      created.remove();
    };
  }, []);

  return (
    <>
      <section class="map" ref={container} aria-label="Map" />
      {road.value && (
        <>
          <div class="map-buttons">
            <IconButton icon={Plus} label="Zoom in" onClick={() => map.current?.zoomIn()} />
            <IconButton icon={Minus} label="Zoom out" onClick={() => map.current?.zoomOut()} />
            <IconButton icon={Maximize} label="Show the whole corridor" onClick={() => amend({ camera: null })} />
            {mapSettings.data.value?.tileUrl && (
              <IconButton
                icon={MapIcon}
                label="Base map"
                pressed={baseMapOn.value}
                onClick={() => amend({ baseMap: !baseMapOn.value })}
              />
            )}
          </div>
          <div class="map-corner">
            <MapKey />
            <Attribution />
          </div>
        </>
      )}
    </>
  );
}
