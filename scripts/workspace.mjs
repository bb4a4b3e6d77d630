// The steps that the npm scripts share. They start on a machine that has only Node 20 and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..");

export const PNPM = "pnpm@12.30.1";

// The root gives TypeScript 7. `test` gives Node 24, which runs TypeScript, and the other tools.
const bins = ["node_modules/.bin", "test/node_modules/.bin"].map((bin) => path.join(root, bin));

/** Runs a tool of the workspace, and ends this process if it fails. A `quiet` one is heard only then. */
export function run(command, args, { cwd = root, env = {}, quiet = false } = {}) {
  const PATH = [...bins, process.env.PATH].join(path.delimiter);
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    stdio: quiet ? "pipe" : "inherit",
    env: { ...process.env, PATH, ...env },
    shell: process.platform === "win32",
  });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  else if (quiet && status !== 0) console.error(`${stdout}${stderr}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function vitest(args, env = {}) {
  run("vitest", ["run", "--config", "test/vitest.config.ts", ...args], { env });
}

/** Runs pnpm, without the workspace's own Node, which it may be about to replace. */
export function pnpm(args) {
  run("npx", ["--yes", PNPM, ...args], { env: { PATH: process.env.PATH } });
}

/** Installs the workspace, unless it is installed from this very lockfile. */
export function install() {
  const stamp = path.join(root, "node_modules/.installed-lockfile");
  const lockfile = fs.readFileSync(path.join(root, "pnpm-lock.yaml"));
  const hash = createHash("sha256").update(lockfile).digest("hex");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === hash) return;
  pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"]);
  fs.writeFileSync(stamp, hash);
}
