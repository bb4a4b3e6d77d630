import { execFileSync } from "node:child_process";

/** The Node that ran npm and the workspace's own Node 24, by version. */
export const NODES = new Map(
  [process.env.npm_node_execpath ?? process.execPath, process.execPath].map((node) => [
    execFileSync(node, ["--version"], { encoding: "utf8" }).trim(),
    node,
  ]),
);

// The young generation stays at Node 20's full size. Left to grow, as in Node 24, it charges the new
// pages to whichever operation happens to be running. Pretenuring would slow the peers, since the
// inputs live long and come from the same code as the results.
const FLAGS = [
  "--expose-gc",
  "--no-allocation-site-pretenuring",
  "--min-semi-space-size=16",
  "--max-semi-space-size=16",
];

/** Runs a script in a process of its own, and gives the JSON that it prints. */
export function inProcess(node, script, ...args) {
  const stdio = ["ignore", "pipe", "inherit"];
  return JSON.parse(execFileSync(node, [...FLAGS, script, ...args], { stdio }));
}
