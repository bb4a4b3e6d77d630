import { execFileSync } from "node:child_process";

/** The Node that ran npm and the workspace's own Node 24, by version. */
export const NODES = new Map(
  [process.env.npm_node_execpath ?? process.execPath, process.execPath].map((node) => [
    execFileSync(node, ["--version"], { encoding: "utf8" }).trim(),
    node,
  ]),
);

/** Runs a script in a process of its own, and gives the JSON that it prints. */
export function inProcess(node, script, ...args) {
  const stdio = ["ignore", "pipe", "inherit"];
  return JSON.parse(execFileSync(node, ["--expose-gc", script, ...args], { stdio }));
}
