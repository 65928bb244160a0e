import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("No chromium on PATH. Install it, or name a browser in CHROMIUM.");
  return found;
}

export default defineConfig({
  testDir: "e2e",
  outputDir: "target/e2e",
  globalSetup: "./e2e/support/product.ts",
  workers: 1,
  reporter: "list",
  // Generous, for a busy machine: no test waits them out when all is well.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        // Even a request that no stub catches cannot leave this machine.
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
  projects: [
    { name: "empty", testMatch: "first-run.spec.ts" },
    { name: "flows", testMatch: "flows/*.spec.ts", dependencies: ["empty"] },
    { name: "screenshots", testMatch: "screenshots.ts" },
    { name: "benchmark", testMatch: "benchmark.ts", timeout: 600_000 },
  ],
});
