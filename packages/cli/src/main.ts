import { reportFailure } from "./failure.ts";
import { program } from "./program.ts";

// A reader that has had enough, as `head` does, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  throw error;
});

program()
  .parseAsync()
  .catch((error: unknown) => reportFailure(error, process.argv.includes("--json")));
