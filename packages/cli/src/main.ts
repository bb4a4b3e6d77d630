// The `pgfixed` command. It parses flags and prints; the work is done by schema and csv.
//
// Each file of commands/ is one subcommand. `connect.ts` opens the database, `output.ts` chooses
// between text and JSON, and `failure.ts` turns an error into a message and an exit code.
//
// Start at program.ts.

import { refuseStrayUrl } from "./connect.ts";
import { reportFailure } from "./failure.ts";
import { program } from "./program.ts";

// A reader that has had enough, as `head` does, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  throw error;
});

async function main(args: readonly string[]): Promise<void> {
  refuseStrayUrl(args);
  await program().parseAsync(args, { from: "user" });
}

const args = process.argv.slice(2);
main(args).catch((error: unknown) => reportFailure(error, args.includes("--json")));
