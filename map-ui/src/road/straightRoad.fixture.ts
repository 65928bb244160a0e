import type { CellCollection } from "../api/types";
import { buildRoad, type Road } from "./road";

/** Cells of these lengths, running due east. */
export function straightCells(lengthsM: number[], lon = 10, lat = 0): CellCollection {
  let reachedM = 0;
  const features = lengthsM.map((lengthM, i) => {
    const [fromM, toM] = [reachedM, reachedM + lengthM];
    reachedM = toM;
    const coordinates = [fromM, toM].map((distanceM) => [lon + distanceM / 111_320, lat]);
    const properties = { cell: i + 1, pile: `P${i + 1}`, fromM, toM, lon, lat };
    return { type: "Feature", geometry: { type: "LineString", coordinates }, properties } as const;
  });
  return { type: "FeatureCollection", features };
}

export function straightRoad(lengthsM: number[]): Road {
  return buildRoad(straightCells(lengthsM), [], "wgs84");
}
