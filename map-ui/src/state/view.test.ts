import { expect, it } from "vitest";
import { formatView, HOME, parseView, type View } from "./view";

const parse = (address: string) => parseView(new URL(address, "http://localhost"));

it.each<Partial<View>>([
  {},
  { page: "new-corridor" },
  { page: "corridor", id: "c1", baseMap: false },
  { page: "crew-sheet", id: "s1" },
  { page: "report", id: "s1" },
  { page: "solve", id: "s1", tab: "studies", study: "t1", scoredOn: "d2" },
  {
    page: "solve",
    id: "s1",
    tab: "sections",
    period: 6,
    overlay: "flow",
    day: "2019-04-01",
    section: 2,
    compare: "s2",
  },
  { page: "solve", id: "s1", stretch: false, camera: { lat: 33.68591, lon: -117.8636, zoom: 12.5 } },
])("reads back the address of %o", (change) => {
  const view = { ...HOME, ...change };
  expect(parse(formatView(view))).toEqual(view);
});

it("leaves defaults out of the address, and counts periods from 1", () => {
  expect(formatView({ ...HOME, page: "solve", id: "s1", period: 1 })).toBe("/solves/s1?period=2");
});

it("falls back from nonsense to the defaults", () => {
  expect(parse("/solves/s1?tab=x&period=-3&overlay=y&section=1.5&map=200_1_5")).toEqual({
    ...HOME,
    page: "solve",
    id: "s1",
  });
});
