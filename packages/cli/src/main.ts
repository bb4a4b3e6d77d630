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
