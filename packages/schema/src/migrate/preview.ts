import { describeType } from "../column-type.ts";
import { type Connection, withSession } from "../connection.ts";
import { type MigrationPlan, makePlans, type Planned } from "./plan.ts";
import { obstacle, refuseIfAny } from "./refusal.ts";
import { type Change, type MigrationOptions, readChanges } from "./request.ts";
import { portableBlock } from "./script.ts";
import { Session } from "./session.ts";

/**
 * Works out how a column would be migrated and what stands in the way, changing nothing.
 *
 * ```ts
 * declare const pool: Connection;
 * const plan = await planMigration(pool, "entry.amount", { to: numeric(21, 4) });
 * console.log(plan.route, plan.warnings);
 * ```
 */
export async function planMigration(
  connection: Connection,
  column: string,
  options: MigrationOptions,
): Promise<MigrationPlan> {
  const [plan] = await planColumns(connection, [column], options);
  return plan as MigrationPlan;
}

/**
 * As `planMigration`, for columns that `migrateColumns` would change in one call.
 *
 * ```ts
 * declare const pool: Connection;
 * const plans = await planColumns(pool, ["entry.debit", "entry.credit"], { to: numeric(19, 4) });
 * ```
 */
export async function planColumns(
  connection: Connection,
  columns: readonly string[],
  options: MigrationOptions,
): Promise<MigrationPlan[]> {
  return [...(await preview(connection, columns, options)).plans.values()];
}

/**
 * The text of a migration file, and the plans that it was made from.
 *
 * ```ts
 * declare const script: MigrationScript;
 * console.log(script.sql, script.plans.flatMap((plan) => plan.warnings));
 * ```
 */
export interface MigrationScript {
  readonly sql: string;
  readonly plans: readonly MigrationPlan[];
}

/**
 * Writes the change as one SQL statement, to commit as a migration. It converts the columns where
 * they have the types that they have in this database, and does nothing where they have the new one.
 *
 * ```ts
 * declare const pool: Connection;
 * const { sql } = await migrationScript(pool, ["entry.cents"], { to: numeric(19, 2), minorUnits: 2 });
 * ```
 */
export async function migrationScript(
  connection: Connection,
  columns: readonly string[],
  options: Omit<MigrationOptions, "online" | "allowReorder">,
): Promise<MigrationScript> {
  const { plans, groups } = await preview(connection, columns, { ...options, online: false });
  const refused = [...plans.values()].filter(
    ({ ok, route }) => !ok || !/catalog|rewrite/.test(route),
  );
  refuseIfAny(
    refused[0]?.column ?? "",
    refused.flatMap((plan) => (plan.ok ? [obstacle(tooLate(plan))] : plan.refusals)),
  );
  const comments = [
    "Written by pgfixed migrate --sql. It keeps every amount or fails, and may run twice.",
    "pgfixed check knows it by its checksum, so put other SQL before or after it, not inside.",
    ...[...plans.keys()].map(summary),
  ];
  // A line break in a name would end the comment.
  const lines = comments.map((text) => `-- ${text.replace(/[\r\n]/g, " ")}`);
  const block = portableBlock(groups.map(({ blueprint }) => blueprint));
  return { sql: `${lines.join("\n")}\n${block};\n`, plans: [...plans.values()] };
}

function preview(
  connection: Connection,
  columns: readonly string[],
  options: MigrationOptions,
): Promise<Planned> {
  return withSession(connection, async (client) => {
    const changes = await readChanges(client, columns, options);
    const labels = changes.map(({ column }) => column.label);
    return makePlans(await Session.open(client, labels, {}), changes);
  });
}

function tooLate({ column, to, route }: MigrationPlan): string {
  const state = route === "none" ? `is ${to} already` : "has an unfinished migration";
  return (
    `${column} ${state} in this database. Write the SQL from one that has the earlier migrations ` +
    "and not this change, such as a fresh one."
  );
}

function summary({ column, target, rounding, minorUnits }: Change): string {
  return [
    `${column.label}: ${describeType(column.type)} to ${describeType(target)}`,
    minorUnits > 0 && `divided by 1${"0".repeat(minorUnits)}`,
    rounding && `rounded by ${rounding}`,
  ]
    .filter(Boolean)
    .join(", ");
}
