import type L from "leaflet";
import { Minus, Plus } from "lucide-preact";
import { IconButton } from "../ui/IconButton";

export function ZoomButtons({ map }: { map: { current: L.Map | null } }) {
  return (
    <>
      <IconButton icon={Plus} label="Zoom in" onClick={() => map.current?.zoomIn()} />
      <IconButton icon={Minus} label="Zoom out" onClick={() => map.current?.zoomOut()} />
    </>
  );
}
