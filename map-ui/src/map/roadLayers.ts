import { computed, effect } from "@preact/signals";
import L from "leaflet";
import { field, scale } from "../overlay/overlay";
import { INK, MOBILE } from "../paint/canvas";
import { closedRuns, pinnedCells } from "../request/marks";
import { paintCasing, paintCells, RIBBON_PX } from "../road/paintRibbon";
import { paintClosed, paintPinned } from "../road/paintRules";
import { paintSigns } from "../road/paintSigns";
import { middleM, nearestCell, pathBetween } from "../road/road";
import { between } from "../road/runs";
import { selectedSection, selectSectionAt } from "../sections/sections";
import { clearHover, hover, period } from "../state/selection";
import { road, signs } from "../state/store";
import { CanvasLayer, toLatLng, toWorld } from "./CanvasLayer";
import { positionOf } from "./cellSlider";
import { anchorCell, cursorCell, pick, tool } from "./marking";

const POINTING_REACH_PX = 18;

function showHighlights(map: L.Map): (() => void)[] {
  map.createPane("underRoad").style.zIndex = "350";
  const section = L.polyline([], {
    pane: "underRoad",
    className: "map-selection",
    color: MOBILE,
    opacity: 0.3,
    weight: RIBBON_PX + 22,
    lineCap: "butt",
    interactive: false,
  }).addTo(map);
  const ring = L.circleMarker([0, 0], {
    className: "map-hover",
    color: INK,
    weight: 2,
    fill: false,
    radius: 12,
    interactive: false,
  });
  const hoveredCell = computed(() => hover.value?.cell);
  return [
    effect(() => {
      const [shape, now] = [road.value, selectedSection.value?.periods[period.value]];
      const path = shape && now ? pathBetween(shape, middleM(shape, now.fromCell), middleM(shape, now.toCell)) : [];
      section.setLatLngs(path.map(toLatLng));
    }),
    effect(() => {
      const [shape, cell] = [road.value, hoveredCell.value];
      if (shape && cell) ring.setLatLng(positionOf(shape, cell)).addTo(map);
      else ring.remove();
    }),
  ];
}

function followPointer(map: L.Map): void {
  function cellUnder({ latlng }: L.LeafletMouseEvent): number | undefined {
    const shape = road.peek();
    const nearest = shape && nearestCell(shape, toWorld(latlng));
    return nearest && nearest.gap * 2 ** map.getZoom() <= POINTING_REACH_PX ? nearest.cell : undefined;
  }
  const isOnSensor = ({ originalEvent: { target } }: L.LeafletMouseEvent) =>
    target instanceof Element && target.closest(".pin") !== null;

  map.on("mousemove", (event) => {
    if (isOnSensor(event)) return;
    const cell = cellUnder(event);
    const { clientX, clientY } = event.originalEvent;
    hover.value = cell ? { cell, period: null, clientX, clientY } : null;
    if (cell && tool.peek()) cursorCell.value = cell;
    map.getContainer().classList.toggle("on-road", cell !== undefined);
  });
  map.on("mouseout movestart", clearHover);
  map.on("click", (event) => {
    const cell = cellUnder(event);
    if (cell && tool.peek()) pick(cell);
    else if (cell && !isOnSensor(event)) void selectSectionAt(cell);
  });
}

/** The road with its colours, signs and highlights. Gives the functions that stop following the store. */
export function showRoad(map: L.Map): (() => void)[] {
  // Two canvases, so that a new period repaints the colours alone.
  const ground = new CanvasLayer(map, "map-signs");
  const colours = new CanvasLayer(map, "map-cells");
  followPointer(map);
  return [
    effect(() => {
      const [shape, named, anchor] = [road.value, signs.value, anchorCell.value];
      const closed = anchor === null ? closedRuns.value : [...closedRuns.value, between(anchor, cursorCell.value)];
      ground.paint(
        shape &&
          ((pen, viewport) => {
            paintClosed(pen, shape, viewport, closed);
            paintCasing(pen, shape, viewport);
            paintSigns(pen, shape, viewport, named);
          }),
      );
    }),
    effect(() => {
      const [shape, row, { shade }] = [road.value, field.value?.[period.value], scale.value];
      const pinned = pinnedCells.value;
      colours.paint(
        shape &&
          ((pen, viewport) => {
            if (row) paintCells(pen, shape, viewport, (cell) => shade(row[cell - 1]));
            paintPinned(pen, shape, viewport, pinned);
          }),
      );
    }),
    ...showHighlights(map),
  ];
}
