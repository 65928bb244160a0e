import type { OverlayKind } from "../api/types";

const TABS = ["result", "sensors", "sections", "evidence", "studies", "compare"] as const;
export const OVERLAY_KINDS = ["fused", "true", "difference", "flow"] as const satisfies OverlayKind[];

export type Tab = (typeof TABS)[number];
export type Page = "home" | "new-corridor" | "corridor" | "solve" | "crew-sheet" | "report";

interface Camera {
  lat: number;
  lon: number;
  zoom: number;
}

/** Everything that the address keeps, so that reload, Back and a shared link show the same thing. */
export interface View {
  page: Page;
  id: string | null;
  tab: Tab;
  /** From 0; the address counts from 1. */
  period: number;
  overlay: OverlayKind;
  /** Whether the colours are stretched over the data's range; null leaves it to the data. */
  stretch: boolean | null;
  day: string | null;
  section: number | null;
  compare: string | null;
  /** The dataset that the evidence is of; null is the plan's own. */
  scoredOn: string | null;
  study: string | null;
  /** A simulation's id, or "new" for the form. */
  simulation: string | null;
  /** Null shows the whole corridor. */
  camera: Camera | null;
  baseMap: boolean;
}

export const HOME: View = {
  page: "home",
  id: null,
  tab: "result",
  period: 0,
  overlay: "fused",
  stretch: null,
  day: null,
  section: null,
  compare: null,
  scoredOn: null,
  study: null,
  simulation: null,
  camera: null,
  baseMap: true,
};

function parsePage(url: URL): Pick<View, "page" | "id"> {
  const [, kind, id, part] = url.pathname.split("/");
  if (id && kind === "corridors") return { page: "corridor", id };
  if (id && kind === "solves") return { page: part === "crew-sheet" || part === "report" ? part : "solve", id };
  return { page: url.searchParams.has("new") ? "new-corridor" : "home", id: null };
}

function parseCount(text: string | null): number | null {
  return text !== null && /^[1-9]\d{0,5}$/.test(text) ? Number(text) : null;
}

function parseCamera(text: string | null): Camera | null {
  const [lat = Number.NaN, lon = Number.NaN, zoom = Number.NaN] = (text ?? "").split("_").map(Number);
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 360 && zoom >= 0 && zoom <= 24 ? { lat, lon, zoom } : null;
}

/** Anything that makes no sense falls back to its default. */
export function parseView(url: URL): View {
  const query = url.searchParams;
  return {
    ...parsePage(url),
    tab: TABS.find((tab) => tab === query.get("tab")) ?? HOME.tab,
    period: (parseCount(query.get("period")) ?? 1) - 1,
    overlay: OVERLAY_KINDS.find((kind) => kind === query.get("overlay")) ?? HOME.overlay,
    stretch: query.has("stretch") ? query.get("stretch") === "on" : null,
    day: query.get("day"),
    section: parseCount(query.get("section")),
    compare: query.get("compare"),
    scoredOn: query.get("on"),
    study: query.get("study"),
    simulation: query.get("simulation"),
    camera: parseCamera(query.get("map")),
    baseMap: query.get("base") !== "off",
  };
}

export function formatView(view: View): string {
  const path = {
    home: "/",
    "new-corridor": "/",
    corridor: `/corridors/${view.id}`,
    solve: `/solves/${view.id}`,
    "crew-sheet": `/solves/${view.id}/crew-sheet`,
    report: `/solves/${view.id}/report`,
  }[view.page];
  const { camera } = view;
  const fields = {
    new: view.page === "new-corridor" && "corridor",
    tab: view.tab !== HOME.tab && view.tab,
    period: view.period > 0 && view.period + 1,
    overlay: view.overlay !== HOME.overlay && view.overlay,
    stretch: view.stretch !== null && (view.stretch ? "on" : "off"),
    day: view.day,
    section: view.section,
    compare: view.compare,
    on: view.scoredOn,
    study: view.study,
    simulation: view.simulation,
    map: camera && `${camera.lat.toFixed(5)}_${camera.lon.toFixed(5)}_${Number(camera.zoom.toFixed(2))}`,
    base: !view.baseMap && "off",
  };
  const query = new URLSearchParams(
    Object.entries(fields).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  ).toString();
  return query ? `${path}?${query}` : path;
}
