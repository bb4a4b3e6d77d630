import type { Command } from "commander";
import { databaseUrl, withDatabase } from "../connect.ts";
import { WrongCall } from "../failure.ts";
import { finish } from "../output.ts";
import { type CommonOptions, subcommand } from "../subcommand.ts";
import { describeDrift, describeFindings } from "./check-text.ts";

interface Options extends CommonOptions {
  readonly schema?: string;
  readonly after?: string;
  readonly baseline?: string;
  readonly accept?: true | string;
}

const BASELINE = "pgfixed-baseline.json";

const EXAMPLES = `
Examples:
  pgfixed check drizzle
  pgfixed check prisma/migrations --after 20260105093000_add_fees
  pgfixed check drizzle --accept 3f9a1c07b2e4
  pgfixed check --schema prisma/schema.prisma`;

/** Adds `pgfixed check`. */
export function checkCommand(program: Command): void {
  subcommand(program, "check")
    .summary("would these migrations change a stored value? Does a schema match?")
    .description(
      "Class each change to a column of numbers as instant, a rewrite or lossy, by counting the " +
        "rows it would change. None of the SQL is run. With no database, the types that the " +
        "files declare decide. It exits 1 on loss, and on what it cannot judge.",
    )
    .argument("[paths...]", "SQL files, or folders of migrations")
    .option("--after <migration>", "judge only the migrations after this one")
    .option("--accept [ids]", "add the failing findings to the baseline: all, or these (ID,ID)")
    .option("--baseline <file>", `the file of accepted findings (default: ${BASELINE})`)
    .option(
      "--schema <path>",
      "instead, compare a Prisma schema, a Drizzle schema or a Kysely map with the database",
    )
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], options: Options) => {
      const { schema, after, accept, baseline = BASELINE } = options;
      const ofFiles = paths.length > 0 || (after ?? accept ?? options.baseline) !== undefined;
      if (schema === undefined ? paths.length === 0 : ofFiles) {
        throw new WrongCall(
          "Give either migrations (pgfixed check DIR) or a schema (pgfixed check --schema FILE).",
        );
      }
      const { checkMigrations, checkSchema } = await import("@pgfixed/schema");
      if (schema !== undefined) {
        const report = await withDatabase(options, (client) => checkSchema(client, schema));
        return finish(options, report, () => describeDrift(report));
      }
      const asked = {
        after,
        baseline,
        accept: typeof accept === "string" ? accept.split(",") : accept,
      };
      const report = await (databaseUrl(options) === undefined
        ? checkMigrations(paths, asked)
        : withDatabase(options, (connection) => checkMigrations(paths, { ...asked, connection })));
      finish(options, report, () => describeFindings(report, baseline));
    });
}
