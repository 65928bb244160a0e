import { defineConfig } from "vitest/config";

export default defineConfig({
  logLevel: "warn",
  build: {
    outDir: "target/classes/META-INF/resources",
    // The Content-Security-Policy allows no font from a data: address.
    assetsInlineLimit: 0,
  },
  server: { proxy: { "/api": process.env.WAYPOST_URL ?? "http://127.0.0.1:8080" } },
  test: { include: ["src/**/*.test.ts"] },
});
