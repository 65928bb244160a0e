// Runs `npm ci` only when the lock file differs from the one that node_modules was made from.
import { execSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";

const lock = "package-lock.json";
const installed = "node_modules/.installed-lock.json";

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(lock))) {
  execSync("npm ci --no-audit --no-fund --loglevel=error", { stdio: "inherit" });
  copyFileSync(lock, installed);
}
