import { effect, untracked } from "@preact/signals";
import L from "leaflet";
import { getCell } from "../road/road";
import { clearHover } from "../state/selection";
import { road } from "../state/store";
import { hoverAt, KEY_STEPS, makeSlider, positionOf, setSlider } from "./cellSlider";
import { cursorCell, pick, tool } from "./marking";

/** While a tool is in hand: a cursor that follows the pointer, and that the keyboard slides along the road. */
export function showMarkCursor(map: L.Map): () => void {
  return effect(() => {
    const shape = road.value;
    if (!shape || !tool.value) return;
    const cursor = document.createElement("span");
    makeSlider(cursor, "Place to mark");
    cursor.setAttribute("aria-describedby", "marking-help");
    const icon = L.divIcon({ html: cursor, className: "pin pin-cursor", iconSize: [0, 0] });
    const marker = L.marker([0, 0], { icon, keyboard: false, interactive: false, zIndexOffset: 30_000 });
    const steps: Record<string, number> = { ...KEY_STEPS, Home: -Infinity, End: Infinity };
    const bringIntoView = () => map.panInside(marker.getLatLng(), { padding: [40, 40], animate: false });

    cursor.addEventListener("blur", clearHover);
    cursor.addEventListener("keydown", (event) => {
      const step = steps[event.key];
      if (event.key === "Enter" || event.key === " ") pick(cursorCell.peek());
      else if (step && !event.altKey) cursorCell.value = getCell(shape, cursorCell.peek() + step).cell;
      else return;
      event.preventDefault();
      bringIntoView();
      hoverAt(map, cursorCell.peek());
    });
    const stop = effect(() => {
      marker.setLatLng(positionOf(shape, cursorCell.value));
      setSlider(cursor, shape, cursorCell.value);
    });
    untracked(() => {
      marker.addTo(map);
      cursor.focus({ preventScroll: true });
    });
    return () => {
      stop();
      marker.remove();
    };
  });
}
