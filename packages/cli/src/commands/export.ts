import { constants } from "node:os";
import type { ExportOptions } from "@pgfixed/csv";
import { type Command, Option } from "commander";
import { withDatabase } from "../connect.ts";
import { WrongCall } from "../failure.ts";
import { count, finish, printable } from "../output.ts";
import { type CommonOptions, subcommand } from "../subcommand.ts";

interface Options extends CommonOptions {
  readonly table?: string;
  readonly query?: string;
  readonly output?: string;
}

/** Adds `pgfixed export`. */
export function exportCommand(program: Command): void {
  subcommand(program, "export")
    .summary("write a table or a query as CSV, with every digit")
    .description(
      "Write rows as CSV with every digit. Text that a spreadsheet would run as a formula gets " +
        "an apostrophe in front, which an import takes off again. It only reads.",
    )
    .addOption(new Option("--table <name>", "all rows of this table").conflicts("query"))
    .option("--query <sql>", "the rows of this SELECT")
    .option("-o, --output <file>", "write this file, whole or not at all (default: stdout)")
    .action(async (options: Options) => {
      const { output, json } = options;
      const rows = rowsToExport(options);
      if (json && !output) throw new WrongCall("--json needs --output, since both would print.");
      // Leaving through `exit` lets the export remove its unfinished file.
      for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
        process.once(signal, () => process.exit(128 + constants.signals[signal]));
      }
      const { exportCsv } = await import("@pgfixed/csv");
      const result = await withDatabase(options, (client) =>
        exportCsv(client, output ?? process.stdout, rows),
      );
      if (!json) for (const note of result.notes) process.stderr.write(`${note}\n`);
      if (output === undefined) return;
      const summary = `Exported ${count(result.rows, "row")} to ${printable(output)}.`;
      finish(options, { ok: true, file: output, ...result }, () => summary);
    });
}

function rowsToExport({ table, query, output }: Options): ExportOptions {
  if (output === "") throw new WrongCall("--output is empty. Give it a file's name.");
  if (table !== undefined) return { table };
  if (query?.trim()) return { query };
  throw new WrongCall("Say what to export: --table NAME or --query SQL.");
}
