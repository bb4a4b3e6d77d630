import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";

const main = path.resolve(import.meta.dirname, "../src/main.ts");

interface Options {
  readonly env?: Record<string, string>;
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
}

/** Starts the real command, from source, with no database unless one is given. */
export function start(args: string[], { env, cwd }: Options = {}): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, ["--conditions=pgfixed-source", main, ...args], {
    cwd,
    // A command that is stuck must not outlive its test.
    timeout: 100_000,
    killSignal: "SIGKILL",
    env: { ...process.env, DATABASE_URL: "", FORCE_COLOR: "", NO_COLOR: "", ...env },
  });
}

/** Runs the real command to its end. `json` is its output, parsed. */
export async function pgfixed(args: string[], options: Options = {}) {
  const child = start(args, options);
  // A command that refuses its arguments never reads its input.
  child.stdin.on("error", () => {}).end(options.input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, stdout, stderr, json: args.includes("--json") ? JSON.parse(stdout) : undefined };
}
