import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const LAUNCHER = join(import.meta.dirname, "../../../waypost");
/** Long enough for a first build. */
const START_LIMIT_MS = 600_000;

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts the real product on a database of its own, unless E2E_URL names one that runs. Gives what stops it. */
export default async function startProduct(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.E2E_URL) return undefined;
  const port = await findFreePort();
  const folder = await mkdtemp(join(tmpdir(), "waypost-e2e-"));
  // Under root, PostgreSQL runs as another user, who must reach its folder.
  await chmod(folder, 0o755);
  // A developer's own settings could point the tests at a real database.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("WAYPOST_"));
  const product = spawn(LAUNCHER, ["up", "--port", String(port), "--data", join(folder, "data")], {
    env: { ...Object.fromEntries(inherited), WAYPOST_DEMO: process.env.E2E_DEMO ?? "false" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(product, "exit");
  let printed = "";
  product.stdout.on("data", (chunk) => {
    printed += chunk;
  });

  async function stop(): Promise<void> {
    product.kill("SIGTERM");
    await exited;
    await rm(folder, { recursive: true, force: true });
  }

  const deadline = Date.now() + START_LIMIT_MS;
  while (!printed.includes(`:${port}`)) {
    if (product.exitCode !== null || product.signalCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`./waypost up did not become ready:\n${printed}`);
    }
    await sleep(200);
  }
  process.env.E2E_URL = `http://127.0.0.1:${port}`;
  return stop;
}
