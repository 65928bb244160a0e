import { defineConfig } from "vitest/config";

export default defineConfig({
  logLevel: "warn",
  build: {
    outDir: "target/classes/META-INF/resources",
    // The Content-Security-Policy allows no font from a data: address.
    assetsInlineLimit: 0,
  },
  // The service refuses a change whose Origin differs from its Host, so the proxy passes on both as they are.
  server: { proxy: { "/api": { target: process.env.WAYPOST_URL ?? "http://127.0.0.1:8080" } } },
  test: { include: ["src/**/*.test.ts"] },
});
