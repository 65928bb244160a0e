import { effect } from "@preact/signals";
import L from "leaflet";
import { Map as MapIcon, Maximize } from "lucide-preact";
import { amend } from "../state/navigation";
import { mapSettings, road, unit } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { Attribution, baseMapOn, showBaseMap } from "./baseMap";
import { followCamera } from "./camera";
import { MapKey } from "./MapKey";
import { showMarkCursor } from "./markCursor";
import { showRoad } from "./roadLayers";
import { showSensors } from "./sensorLayers";
import { useMap } from "./useMap";
import { ZoomButtons } from "./ZoomButtons";

function showScale(map: L.Map): () => void {
  return effect(() => {
    if (!road.value) return;
    const scale = L.control.scale({ metric: unit.value === "km", imperial: unit.value === "mi" }).addTo(map);
    return () => void scale.remove();
  });
}

export function MapView() {
  const { container, map } = useMap((created) => [
    followCamera(created),
    showBaseMap(created, () => road.value !== undefined),
    showScale(created),
    ...showRoad(created),
    ...showSensors(created),
    showMarkCursor(created),
  ]);

  return (
    <>
      <section class="map" ref={container} aria-label="Map" />
      {road.value && (
        <>
          <div class="map-buttons">
            <ZoomButtons map={map} />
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
