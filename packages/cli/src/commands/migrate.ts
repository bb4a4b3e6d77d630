import type { RoundingMode } from "@pgfixed/core";
import type { MigrateOptions, MigrationPlan } from "@pgfixed/schema";
import { type Command, Option } from "commander";
import { withDatabase } from "../connect.ts";
import { WrongCall } from "../failure.ts";
import { finish, printable } from "../output.ts";
import { progressBar } from "../progress.ts";
import { type CommonOptions, integerFrom, subcommand } from "../subcommand.ts";
import { describeOutcome, describePlan, PHASES } from "./migrate-text.ts";

interface Options extends CommonOptions {
  readonly to?: string;
  readonly rounding?: RoundingMode;
  readonly minorUnits?: number;
  readonly strict?: boolean;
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

A run that was stopped resumes when you give the same command again.`;

/** Adds `pgfixed migrate`. */
export function migrateCommand(program: Command): void {
  subcommand(program, "migrate")
    .summary("change a column to a NUMERIC type, keeping every value")
    .description(
      "Plan the change of a NUMERIC, float, money, text or integer column to a NUMERIC type, " +
        "and with --apply make it. It exits 1, having changed nothing, if a value would change.",
    )
    .argument("<column>", "TABLE.COLUMN or SCHEMA.TABLE.COLUMN")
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
    .option("--online", "go through a shadow column, however small the table")
    .option("--no-online", "use one ALTER under a lock, however large the table")
    .option("--apply", "make the change; without this, only print the plan")
    .addOption(
      new Option("--abort", "remove all that an unfinished migration added").conflicts("apply"),
    )
    .option("--batch-size <rows>", "rows to a backfill transaction (default: 2000)", integerFrom(1))
    .option("--lock-timeout <ms>", "the longest wait for a lock (default: 250)", integerFrom(1))
    .option("--retries <n>", "further tries at a lock (default: 40)", integerFrom(0))
    .addHelpText("after", EXAMPLES)
    .action((column: string, options: Options) => {
      if (options.abort) return abort(column, options);
      const { to } = options;
      if (to === undefined) throw new WrongCall('Give the new type, as in --to "numeric(19,4)".');
      return (options.apply ? apply : preview)(column, { ...options, to });
    });
}

async function preview(column: string, options: Options & MigrateOptions): Promise<void> {
  const { planMigration } = await import("@pgfixed/schema");
  const plan = await withDatabase(options, (client) => planMigration(client, column, options));
  finish(options, { ok: plan.ok, applied: false, plan }, () => {
    const next = plan.steps.length > 0 ? "Nothing was changed. Add --apply to run this." : "";
    return [describePlan(plan), plan.ok ? next : "Nothing was changed."].join("\n\n").trimEnd();
  });
}

async function apply(column: string, options: Options & MigrateOptions): Promise<void> {
  const { migrate } = await import("@pgfixed/schema");
  const bar = await progressBar();
  let plan: MigrationPlan | undefined;
  try {
    const result = await withDatabase(options, (client) =>
      migrate(client, column, {
        ...options,
        onPlan(planned) {
          plan = planned;
          if (!options.json) process.stdout.write(`${describePlan(planned)}\n\n`);
        },
        onProgress: ({ phase, done, total }) => bar.update(PHASES[phase], done, total),
      }),
    ).finally(bar.stop);
    const applied = result.plan.steps.length > 0;
    finish(options, { ok: true, applied, ...result }, () =>
      describeOutcome(result, options.minorUnits),
    );
  } catch (error) {
    if (plan?.ok !== false) throw error;
    finish(options, { ok: false, applied: false, plan }, () => "Nothing was changed.");
  }
}

async function abort(column: string, options: Options): Promise<void> {
  const { abortMigration } = await import("@pgfixed/schema");
  const aborted = await withDatabase(options, (client) => abortMigration(client, column, options));
  finish(options, { ok: true, aborted }, () =>
    aborted
      ? `Aborted. ${printable(column)} is as it was before the migration began.`
      : `${printable(column)} has no unfinished migration.`,
  );
}
