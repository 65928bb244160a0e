import gcoord from "gcoord";
import type { MapSettings } from "../api/types";

// The one border between the API's WGS84 and the base map's datum.

export type LonLat = [number, number];
type Datum = MapSettings["datum"];

export function toBaseMap(position: LonLat, datum: Datum): LonLat {
  return datum === "gcj02" ? gcoord.transform(position, gcoord.WGS84, gcoord.GCJ02) : position;
}

export function fromBaseMap(position: LonLat, datum: Datum): LonLat {
  return datum === "gcj02" ? gcoord.transform(position, gcoord.GCJ02, gcoord.WGS84) : position;
}
