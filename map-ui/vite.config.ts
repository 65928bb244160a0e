import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vitest/config";

/** Vite lists the licences of the modules that it bundles, but not of a font that a style sheet names. */
const fontLicence: Plugin = {
  name: "font-licence",
  generateBundle() {
    const source = readFileSync("node_modules/@fontsource-variable/inter/LICENSE");
    this.emitFile({ type: "asset", fileName: "licences/page-font.txt", source });
  },
};

export default defineConfig({
  plugins: [fontLicence],
  logLevel: "warn",
  build: {
    outDir: "target/classes/META-INF/resources",
    // The Content-Security-Policy allows no font from a data: address.
    assetsInlineLimit: 0,
    license: { fileName: "licences/page-libraries.md" },
  },
  // The service refuses a change whose Origin differs from its Host, so the proxy passes on both as they are.
  server: { proxy: { "/api": { target: process.env.WAYPOST_URL ?? "http://127.0.0.1:8080" } } },
  test: { include: ["src/**/*.test.ts"] },
});
