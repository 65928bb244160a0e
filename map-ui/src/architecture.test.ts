import { expect, it } from "vitest";

/** A folder uses only those before it. */
const FOLDERS = [
  ...["api", "text", "paint", "road", "state", "ui", "form", "request"],
  ...["housekeeping", "adjust", "compare", "overlay", "sections", "diagram", "map", "drawing"],
  ...["traffic", "simulation", "handover", "result", "evidence", "report", "study", "corridor", "app"],
];

const sources = import.meta.glob<string>(["./*/*.{ts,tsx}", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

it("keeps the folders free of cycles", () => {
  const folderOf = (path: string) => path.split("/")[1] ?? "";
  expect(new Set(Object.keys(sources).map(folderOf))).toEqual(new Set(FOLDERS));
  const backwards = Object.entries(sources).flatMap(([path, source]) =>
    [...source.matchAll(/"(\.\.\/[^"]+)"/g)]
      .filter(([, used = ""]) => FOLDERS.indexOf(folderOf(used)) > FOLDERS.indexOf(folderOf(path)))
      .map(([, used]) => `${path} uses ${used}`),
  );
  expect(backwards).toEqual([]);
});
