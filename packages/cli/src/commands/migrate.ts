import type { RoundingMode } from "@pgfixed/core";
import type { MigrateOptions, MigrationPlan } from "@pgfixed/schema";
import { type Command, Option } from "commander";
import { withDatabase } from "../connect.ts";
import { WrongCall } from "../failure.ts";
import { finish, printable } from "../output.ts";
import { progressBar } from "../progress.ts";
import { type CommonOptions, integerFrom, subcommand } from "../subcommand.ts";
import { describeOutcomes, describePlans, describeWarnings, PHASES } from "./migrate-text.ts";

interface Options extends CommonOptions {
  readonly to?: string;
  readonly rounding?: RoundingMode;
  readonly minorUnits?: number;
  readonly strict?: boolean;
  readonly strictBy?: "domain" | "check";
  readonly allowReorder?: boolean;
  readonly sql?: boolean;
  readonly online?: boolean;
  readonly apply?: boolean;
  readonly abort?: boolean;
  readonly batchSize?: number;
  readonly lockTimeout?: number;
  readonly retries?: number;
}

const EXAMPLES = `
Examples:
  pgfixed migrate entry.amount --to "numeric(21,4)"
  pgfixed migrate item.price --to "numeric(19,2)" --rounding halfEven --strict --apply
  pgfixed migrate entry.cents --to "numeric(19,2)" --minor-units 2 --apply
  pgfixed migrate entry.debit entry.credit --to "numeric(19,4)" --strict-by check --sql > 0007.sql

A run that was stopped resumes when you give the same command again.`;

/** Adds `pgfixed migrate`. */
export function migrateCommand(program: Command): void {
  subcommand(program, "migrate")
    .summary("change a column to a NUMERIC type, keeping every value")
    .description(
      "Plan the change of a NUMERIC, float, money, text or integer column to a NUMERIC type, " +
        "and with --apply make it. It exits 1, having changed nothing, if a value would change.",
    )
    .argument("<column...>", "TABLE.COLUMN or SCHEMA.TABLE.COLUMN; each table is rewritten once")
    .option("--to <type>", 'the new type, such as "numeric(19,4)"')
    .option(
      "--rounding <mode>",
      "round what does not fit: halfEven, halfExpand (as Postgres does), halfTrunc, halfCeil, " +
        "halfFloor, halfOdd, trunc, expand, floor or ceil",
    )
    .option(
      "--minor-units <n>",
      "the decimals that an integer implies: 2 for cents",
      integerFrom(0),
    )
    .option("--strict", "make the server refuse, for every client, what it would round")
    .addOption(
      new Option(
        "--strict-by <means>",
        "--strict by a domain (the default), or by a check, which Prisma and drizzle-kit leave alone",
      ).choices(["domain", "check"]),
    )
    .option("--online", "go through a shadow column, however small the table")
    .option("--no-online", "use one ALTER under a lock, however large the table")
    .option(
      "--allow-reorder",
      "go online though a function may use the table's columns by position",
    )
    .option("--apply", "make the change; without this, only print the plan")
    .addOption(
      new Option(
        "--sql",
        "print only SQL, for a migration file; it is safe to run twice",
      ).conflicts(["apply", "abort"]),
    )
    .addOption(
      new Option("--abort", "remove all that an unfinished migration added").conflicts("apply"),
    )
    .option("--batch-size <rows>", "rows to a backfill transaction (default: 2000)", integerFrom(1))
    .option("--lock-timeout <ms>", "the longest wait for a lock (default: 250)", integerFrom(1))
    .option("--retries <n>", "further tries at a lock (default: 40)", integerFrom(0))
    .addHelpText("after", EXAMPLES)
    .action((columns: string[], options: Options) => {
      if (options.abort) return abort(columns, options);
      const { to } = options;
      if (to === undefined) throw new WrongCall('Give the new type, as in --to "numeric(19,4)".');
      if (options.sql && options.online) {
        throw new WrongCall(
          "A migration file cannot go online. Use --online --apply first, where the table is large.",
        );
      }
      return (options.sql ? script : options.apply ? apply : preview)(columns, { ...options, to });
    });
}

// The JSON for one column has its fields at the top, and that for several has a list.
function planFields(plans: readonly MigrationPlan[]): object {
  return plans.length === 1 ? { plan: plans[0] } : { plans };
}

async function preview(columns: string[], options: Options & MigrateOptions): Promise<void> {
  const { planColumns } = await import("@pgfixed/schema");
  const plans = await withDatabase(options, (client) => planColumns(client, columns, options));
  const ok = plans.every((plan) => plan.ok);
  finish(options, { ok, applied: false, ...planFields(plans) }, () => {
    const pending = plans.some(({ steps }) => steps.length > 0);
    const next = pending
      ? "Nothing was changed. Add --apply to run this, or --sql for a migration file."
      : "";
    return [describePlans(plans), ok ? next : "Nothing was changed."].join("\n\n").trimEnd();
  });
}

// Only SQL goes to standard output, and none of it unless all is well.
async function script(columns: string[], options: Options & MigrateOptions): Promise<void> {
  const { migrationScript } = await import("@pgfixed/schema");
  const { sql, plans } = await withDatabase(options, (client) =>
    migrationScript(client, columns, options),
  );
  if (!options.json) process.stderr.write(`${describeWarnings(plans, process.stderr)}\n`);
  finish(options, { ok: true, applied: false, sql, ...planFields(plans) }, () => sql.trimEnd());
}

async function apply(columns: string[], options: Options & MigrateOptions): Promise<void> {
  const { migrateColumns } = await import("@pgfixed/schema");
  const bar = await progressBar();
  const plans: MigrationPlan[] = [];
  try {
    const results = await withDatabase(options, (client) =>
      migrateColumns(client, columns, {
        ...options,
        onPlan(plan) {
          const last = plans.push(plan) === columns.length;
          if (last && !options.json) process.stdout.write(`${describePlans(plans)}\n\n`);
        },
        onProgress: ({ phase, done, total }) => bar.update(PHASES[phase], done, total),
      }),
    ).finally(bar.stop);
    const applied = plans.some(({ steps }) => steps.length > 0);
    const fields = results.length === 1 ? results[0] : { results };
    finish(options, { ok: true, applied, ...fields }, () =>
      describeOutcomes(results, options.minorUnits),
    );
  } catch (error) {
    if (plans.every(({ ok }) => ok)) throw error;
    finish(
      options,
      { ok: false, applied: false, ...planFields(plans) },
      () => "Nothing was changed.",
    );
  }
}

async function abort(columns: string[], options: Options): Promise<void> {
  const { abortMigration } = await import("@pgfixed/schema");
  const aborted = await withDatabase(options, async (client) => {
    let any = false;
    for (const column of columns) any = (await abortMigration(client, column, options)) || any;
    return any;
  });
  const names = printable(columns.join(", "));
  const [is, has] = columns.length > 1 ? ["are as they were", "have"] : ["is as it was", "has"];
  finish(options, { ok: true, aborted }, () =>
    aborted
      ? `Aborted. ${names} ${is} before the migration began.`
      : `${names} ${has} no unfinished migration.`,
  );
}
