import { FixedError } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import { byTable, type Column, readColumns, readDomains } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import type { Connection } from "../connection.ts";
import { joinName } from "../names.ts";
import { declaredIn, loadDeclarations } from "./declarations.ts";
import type { DeclaredColumn } from "./declared.ts";
import { lostStrictness, strictnessWarning } from "./strictness.ts";

type Table = [Column, ...Column[]];

/**
 * A column that the application and the database disagree on.
 *
 * ```ts
 * declare const drift: Drift;
 * console.log(`${drift.column}: ${drift.declared} here, ${drift.actual ?? "missing"} there`);
 * ```
 */
export interface Drift {
  readonly column: string;
  readonly problem: "scale" | "precision" | "type" | "missing" | "strictness";
  readonly declared: string;
  readonly actual: string | undefined;
  readonly message: string;
}

/**
 * How the declared amounts compare with the database.
 *
 * ```ts
 * declare const report: DriftReport;
 * for (const { message } of report.drift) console.error(message);
 * ```
 */
export interface DriftReport {
  /** Whether there is no drift. */
  readonly ok: boolean;
  /** How many columns were compared. */
  readonly checked: number;
  readonly drift: readonly Drift[];
  /** NUMERIC columns of declared tables that are not declared themselves. They are no drift. */
  readonly undeclared: readonly string[];
  /** What is no drift yet, such as a strict column that the schema's next migration will undo. */
  readonly warnings?: readonly string[] | undefined;
}

/**
 * Compares the database with a Kysely map, a Drizzle schema, or the path of either or of a Prisma
 * schema.
 *
 * ```ts
 * declare const connection: Connection;
 * const { drift } = await checkSchema(connection, "prisma/schema.prisma");
 * ```
 */
export async function checkSchema(
  connection: Connection,
  schema: object | string,
): Promise<DriftReport> {
  const domains = await readDomains(connection);
  return compareAll(connection, schema, (column) => lostStrictness(column, domains));
}

async function compareAll(
  connection: Connection,
  schema: object | string,
  loss: (column: Column) => string | undefined,
): Promise<DriftReport> {
  const declared = typeof schema === "string" ? await loadDeclarations(schema) : declaredIn(schema);
  if (declared.length === 0) {
    const subject = typeof schema === "string" ? schema : "The schema given";
    fail(
      "INVALID_ARGUMENT",
      `${subject} has no Prisma model, Drizzle table or map such as { entry: { amount: numeric(19, 2) } }.`,
    );
  }
  const tables = new Map<string, Table[]>();
  for (const table of byTable(await readColumns(connection))) {
    const key = letters(table[0].table);
    tables.set(key, [...(tables.get(key) ?? []), table]);
  }

  const results = new Map<string, Drift | undefined>();
  const [seen, reachable] = [new Set<Column | undefined>(), new Set<Column>()];
  const warnings = new Set<string>();
  for (const column of declared) {
    const table = tableOf(tables.get(letters(column.table)) ?? [], column);
    const actual = columnIn(table, column);
    seen.add(actual);
    for (const other of table) reachable.add(other);
    if (typeof column.type === "string" && column.type !== "money" && !actual?.type.numeric)
      continue;
    const label = actual?.label ?? joinName(column.schema, column.table, column.name);
    // A table that two modules export counts once.
    results.set(
      label,
      results.get(label) ?? compare(label, column, actual, actual && loss(actual)),
    );
    const warning = actual && strictnessWarning(column, actual);
    if (warning) warnings.add(warning);
  }
  const drift = [...results.values()].filter((result) => result !== undefined);
  const undeclared = [...reachable].filter((column) => column.type.numeric && !seen.has(column));
  return {
    ok: drift.length === 0,
    checked: results.size,
    drift,
    undeclared: undeclared.map(({ label }) => label),
    ...(warnings.size > 0 && { warnings: [...warnings] }),
  };
}

/**
 * As `checkSchema`, for an application's start-up: it throws `SCHEMA_DRIFT` on any drift.
 *
 * ```ts
 * declare const connection: Connection;
 * await assertSchema(connection, { entry: { amount: numeric(19, 2) } });
 * ```
 */
export async function assertSchema(connection: Connection, schema: object | string): Promise<void> {
  // A column that is as it is declared, and was once strict, is no reason to keep a server down.
  const { drift } = await compareAll(connection, schema, () => undefined);
  if (drift.length === 0) return;
  const lines = [
    ...drift.map(({ message }) => message),
    "Run the pending migrations, or correct the declaration.",
  ];
  throw new FixedError("SCHEMA_DRIFT", lines.join("\n"), { column: drift[0]?.column });
}

function tableOf(tables: readonly Table[], { schema, table, recased }: DeclaredColumn): Column[] {
  const inSchema = tables.filter(([first]) => (schema ? first.schema === schema : first.visible));
  const exact = inSchema.find(([first]) => first.table === table);
  if (exact || recased !== "all") return exact ?? [];
  // In Kysely's map, a key with no schema stands for every schema.
  const elsewhere = tables.filter(
    ([first]) => !schema || letters(first.schema) === letters(schema),
  );
  return inSchema[0] ?? elsewhere[0] ?? [];
}

/** What `unit_price` and `unitPrice` have in common. */
function letters(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

function columnIn(table: readonly Column[], { name, recased }: DeclaredColumn): Column | undefined {
  const exact = table.find((column) => column.name === name);
  return (
    exact ?? (recased ? table.find((column) => letters(column.name) === letters(name)) : undefined)
  );
}

function compare(
  column: string,
  wanted: DeclaredColumn,
  found: Column | undefined,
  loss: string | undefined,
): Drift | undefined {
  const problem = problemOf(wanted, found);
  if (!problem && !loss) return undefined;
  const element = typeof wanted.type === "string" ? wanted.type : wanted.type.sql;
  const declared = element + (wanted.array ? "[]" : "") + (wanted.strict ? " strict" : "");
  const actual = found && describeType(found.type);
  if (!problem) return { column, problem: "strictness", declared, actual, message: `${loss}` };
  const message = `${column} is declared as ${declared}, but the database has ${actual ?? "no such column"}.`;
  return { column, problem, declared, actual, message };
}

function problemOf(
  { type, array, strict, migratesTo }: DeclaredColumn,
  found: Column | undefined,
): Drift["problem"] | undefined {
  if (!found) return "missing";
  if (array !== undefined && array !== found.type.array) return "type";
  // A custom type may name the column's own domain.
  const bare = (sql: string): string => sql.replace(/^.*\.|"|\[\]/g, "");
  if (typeof type === "string") return bare(type) === bare(found.type.sql) ? undefined : "type";
  if (!found.type.numeric) return "type";
  if (strict && !found.type.strict) return "strictness";
  // A declaration may say less than a check does, or more than the column's own type.
  if (type.scale === undefined && found.type.check !== undefined) return undefined;
  if (!found.type.strict && migratesTo?.sql === found.type.numeric.sql) return undefined;
  if (type.scale !== found.type.numeric.scale) return "scale";
  return type.precision === found.type.numeric.precision ? undefined : "precision";
}
