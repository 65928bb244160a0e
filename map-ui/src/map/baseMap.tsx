import { effect } from "@preact/signals";
import L from "leaflet";
import { viewField } from "../state/navigation";
import { mapSettings } from "../state/store";

export const baseMapOn = viewField("baseMap");

/** `wanted` says whether the map has anything to show. */
export function showBaseMap(map: L.Map, wanted: () => boolean): () => void {
  return effect(() => {
    const settings = mapSettings.data.value;
    // Tiles load only for a map in use, and only once the map stands still: the OSM tile policy.
    if (!settings?.tileUrl || !baseMapOn.value || !wanted()) return;
    const tiles = L.tileLayer(settings.tileUrl, {
      maxNativeZoom: settings.maxZoom,
      maxZoom: map.getMaxZoom(),
      updateWhenIdle: true,
      updateWhenZooming: false,
      referrerPolicy: "strict-origin",
    });
    // After the camera has found the new corridor.
    const wait = window.setTimeout(() => tiles.addTo(map));
    return () => {
      clearTimeout(wait);
      tiles.remove();
    };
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
