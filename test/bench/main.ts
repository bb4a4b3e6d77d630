// `npm run bench -- [NAME [ARGUMENT…]]` runs one benchmark of this folder, or all of them.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const names = fs.globSync("*.mjs", { cwd: import.meta.dirname }).map((file) => file.slice(0, -4));
const [chosen, ...args] = process.argv.slice(2);
if (chosen !== undefined && !names.includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". Choose from: ${names.sort().join(", ")}.`);
  process.exit(2);
}

const gib = Math.round(os.totalmem() / 2 ** 30);
console.log(`${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${gib} GiB, ${os.type()}`);
for (const name of chosen ? [chosen] : names.sort()) {
  console.log(`\n== ${name}`);
  const script = path.join(import.meta.dirname, `${name}.mjs`);
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
