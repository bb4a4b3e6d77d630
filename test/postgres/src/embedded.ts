import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DEFAULT_VERSION, prepareBinaries } from "./binaries.ts";
import { freePort, runOnce, type Server } from "./server.ts";

const NOBODY = 65534;
const START_TIMEOUT_MS = 120_000;

export interface EmbeddedOptions {
  /** Server settings, over the defaults, which trade durability for speed. */
  readonly settings?: Readonly<Record<string, string>>;
}

/** The major version to start. */
export function configuredVersion(): number {
  return Number(process.env.PGFIXED_POSTGRES_VERSION || DEFAULT_VERSION);
}

/** Starts a real Postgres in a temporary folder, on a free loopback port. */
export async function startEmbedded(options: EmbeddedOptions = {}): Promise<Server> {
  const port = await freePort();
  const password = randomBytes(12).toString("hex");
  // Postgres refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  const { folder, bin } = prepareFolder(password, user?.uid);
  const settings = {
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    fsync: "off",
    max_connections: 200,
    log_min_messages: "fatal",
    ...options.settings,
  };
  const initdb = "-D data -U postgres -A scram-sha-256 --pwfile=password -E UTF8 --locale=C -N";
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const commands = [
    [path.join(bin, "initdb"), ...initdb.split(" ")],
    [path.join(bin, "postgres"), "-D", "data", ...flags],
  ];

  const supervisor = spawn(
    process.execPath,
    [path.join(import.meta.dirname, "supervisor.mjs"), JSON.stringify({ folder, commands, user })],
    { detached: true, stdio: ["pipe", "ignore", "pipe"] },
  );
  const exited = once(supervisor, "exit");
  let log = "";
  supervisor.stderr.on("data", (chunk) => {
    log = (log + chunk).slice(-4000);
  });
  const stop = async (): Promise<void> => {
    supervisor.stdin.end();
    await exited;
  };

  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (supervisor.exitCode === null && Date.now() < deadline) {
    try {
      await runOnce(url, "select");
      return { url, stop };
    } catch {
      await sleep(50);
    }
  }
  await stop();
  throw new Error(`The embedded Postgres did not start. Set DATABASE_URL to use another.\n${log}`);
}

function prepareFolder(password: string, owner?: number): { folder: string; bin: string } {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-postgres-"));
  try {
    const bin = prepareBinaries(configuredVersion(), folder);
    fs.writeFileSync(path.join(folder, "password"), password);
    if (owner !== undefined) {
      for (const name of ["", ...fs.readdirSync(folder, { recursive: true, encoding: "utf8" })]) {
        fs.lchownSync(path.join(folder, name), owner, owner);
      }
    }
    return { folder, bin };
  } catch (error) {
    fs.rmSync(folder, { recursive: true, force: true });
    throw error;
  }
}
