// Runs an embedded server for as long as standard input stays open, then removes its folder. The
// pipe closes however the launcher ends, even by SIGKILL, so no server is left behind.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";

const { folder, commands, user } = JSON.parse(process.argv[2]);

let child;
let stopping = false;
function stop() {
  stopping = true;
  child?.kill("SIGQUIT");
}
process.stdin.on("close", stop).resume();
process.on("SIGTERM", stop);

for (const [command, ...args] of commands) {
  if (stopping) break;
  child = spawn(command, args, { ...user, cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  const [code] = await once(child, "exit").catch((error) => {
    console.error(error.message);
    return [1];
  });
  if (code !== 0) break;
}
rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
process.exit();
