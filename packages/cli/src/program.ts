import { createRequire } from "node:module";
import { Command } from "commander";
import { auditCommand } from "./commands/audit.ts";
import { checkCommand } from "./commands/check.ts";
import { codegenCommand } from "./commands/codegen.ts";
import { exportCommand } from "./commands/export.ts";
import { importCommand } from "./commands/import.ts";
import { migrateCommand } from "./commands/migrate.ts";

/** The `pgfixed` command. Each subcommand imports what is heavy only when it runs. */
export function program(): Command {
  const { version } = createRequire(import.meta.url)("#manifest") as { version: string };
  const root = new Command("pgfixed")
    .description("Keep every digit of the amounts in a Postgres database.")
    .version(version)
    .addHelpText(
      "after",
      "\nExit codes: 0 all is well, 1 something was found or refused, 2 a wrong call.",
    )
    .exitOverride()
    // `reportFailure` prints errors, since one may quote an argument that has a password in it.
    .configureOutput({ outputError() {} });

  // One line a command, in the order of the help.
  auditCommand(root);
  checkCommand(root);
  migrateCommand(root);
  codegenCommand(root);
  importCommand(root);
  exportCommand(root);

  return root;
}
