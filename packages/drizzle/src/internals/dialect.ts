// Wraps the methods with which `PgDialect` builds statements, because Drizzle has no plugins.
// A statement with no Fixed column or value in it is built as before.
import { FixedError } from "@pgfixed/core";
import type { Guard } from "@pgfixed/guard";
import { unreadable } from "@pgfixed/guard/internal";
import { type Column, SQL, sql, type Table } from "drizzle-orm";
import { PgInsertBase, PgUpdateBase } from "drizzle-orm/pg-core";
import { type Query, refusedQuery, withCompiled } from "../compiled.ts";
import { analysisOf, type Declared, standingQuery } from "../computed-writes.ts";
import { holdsFixed, isPlaceholder, plainParameter } from "../parameters.ts";
import { recording } from "../recording.ts";
import { refuseStockAverage, refuseUnguardedWrite } from "../stock-refusals.ts";
import { contentsOf } from "./column.ts";
import { type Declaration, declarationOf, tablesIn } from "./declarations.ts";
import { is } from "./is.ts";
import { hookRelations } from "./relations.ts";
import { wrapMethod } from "./wrap-method.ts";
import { mayAssign, type Row, type Writable, writable } from "./writes.ts";

// A property, not a WeakMap: `$withAuth` puts the dialect in a proxy.
const SETTINGS: unique symbol = Symbol.for("pgfixed.drizzle.settings");
const BUILT: unique symbol = Symbol.for("pgfixed.drizzle.built");

export interface Dialect {
  [SETTINGS]?: Settings;
  /** Only in Drizzle 0.45. */
  readonly casing?: { getColumnCasing(column: Column): string };
}

interface Settings {
  /** Set by `withFixed`. */
  readonly guard?: Guard;
  readonly tables: WeakMap<Table, KnownTable>;
}

interface KnownTable {
  readonly declaration: Declaration;
  readonly target: Writable | undefined;
}

interface Statement {
  readonly withList?: readonly { readonly _: { readonly sql: SQL } }[];
}

interface Select extends Statement {
  readonly fields?: Row;
}

interface Insert extends Statement {
  readonly table: Table;
  /** Rows, a select builder, or a hand-written select. */
  readonly values: Row[] | { readonly config?: unknown };
}

type Build<Config> = (this: Dialect, config: Config) => SQL;

/** Records the guard of the database that `dialect` belongs to. */
export function configure(dialect: Dialect, guard: Guard): void {
  dialect[SETTINGS] = { guard, tables: new WeakMap() };
}

/** Makes every dialect with this prototype exact for Fixed columns. */
export function hookDialect(prototype: object): void {
  hookRelations(prototype);
  wrapMethod(prototype, "buildUpdateSet", (dialect: Dialect, [table, set]: [Table, Row], build) => {
    const { target } = known(dialect, table);
    if (!target) return build.call(dialect, table, set);
    const assignments = build.call(dialect, target.table, target.row(set));
    return Object.values(set).some(mayAssign) ? sql`${target.flag}${assignments}` : assignments;
  });
  wrapMethod(prototype, "buildInsertQuery", buildInsert);
  wrapMethod(prototype, "buildUpdateQuery", buildStatement<Statement>);
  wrapMethod(prototype, "buildDeleteQuery", buildStatement<Statement>);
  wrapMethod(prototype, "buildSelectQuery", buildSelect);
  wrapMethod(prototype, "sqlToQuery", compile);
  // Drizzle 0.45 would try every class of column on each Fixed parameter, which is slow.
  wrapMethod(prototype, "prepareTyping", (dialect: Dialect, [encoder]: [unknown], typing) =>
    contentsOf(encoder)?.array === false ? "decimal" : typing.call(dialect, encoder),
  );
  // Drizzle 1 would hand on a refused query unread, and so without its refusal.
  for (const builder of [PgInsertBase, PgUpdateBase]) {
    wrapMethod(builder.prototype, "toSQL", (self, _, toSQL) => ({
      ...(toSQL.call(self) as Query),
    }));
  }
}

function compile(dialect: Dialect, args: [SQL], toQuery: (statement: SQL) => Query): Query {
  const [statement] = args;
  const printed = recording("operands", () => toQuery.apply(dialect, args));
  const { result: stock, refusals, computed } = printed;
  const { sql: text, params: values } = stock;
  const guard = dialect[SETTINGS]?.guard;
  let checked = BUILT in statement;
  if (!guard && !checked) refuseUnguardedWrite(statement, text);

  const hasPlaceholders = values.some(isPlaceholder);
  // Of the values for a float or a money column, only a Fixed is the guard's concern.
  const isFixed =
    computed.length > 0 && (computed.some((write) => write.isFixed) || holdsFixed(values));
  let declared: Declared | undefined;
  let query = { ...stock, params: values.map(plainParameter) };
  let [refusal] = refusals;
  try {
    if (isFixed || (computed.length > 0 && hasPlaceholders)) {
      const written = declarationsOf(dialect, new Set(computed.map((write) => write.table)));
      declared = analysisOf(text, written, () => declarationsOf(dialect, tablesIn(statement)));
      // The connection has Postgres's own parser for what the engine's cannot read.
      if (!declared && isFixed) checked = guard ? false : unreadable(text);
    }
    if (declared && guard?.settings.enforce !== false) {
      query = standingQuery(declared.analysis, values, guard?.settings);
    }
  } catch (error) {
    if (!(error instanceof FixedError)) throw error;
    refusal ??= error;
    // Each execution is judged again, and so needs to be told only where nothing was analysed.
    if (!declared) refusals.push(error);
  }

  if (!guard) {
    if (refusal) throw refusal;
    return query;
  }
  // Only the live catalog shows what a view or a domain does to a digit, so the connection judges.
  const needsCatalog = isFixed && declared?.incomplete;
  if (needsCatalog) checked = false;
  const analysis = needsCatalog ? undefined : declared?.analysis;
  const compiled = { text, values, hasPlaceholders, checked, refusals, analysis, readable: query };
  if (refusal && guard.settings.enforce) return refusedQuery(compiled, guard.explain(refusal));
  return withCompiled(query, compiled);
}

function declarationsOf(dialect: Dialect, tables: Set<Table>): Declaration[] {
  return [...tables].map((table) => known(dialect, table).declaration);
}

function buildSelect(dialect: Dialect, args: [Select], build: Build<Select>): SQL {
  refuseStockAverage(args[0].fields ?? {});
  return buildStatement(dialect, args, build);
}

/** Marks a statement in which every write comes from a builder. */
function buildStatement<T extends Statement>(
  dialect: Dialect,
  [config]: [T],
  build: Build<T>,
): SQL {
  const statement: SQL & { [BUILT]?: true } = build.call(dialect, config);
  if (!config.withList?.some((cte) => !(BUILT in cte._.sql))) statement[BUILT] = true;
  return statement;
}

function buildInsert(dialect: Dialect, [config]: [Insert], build: Build<Insert>): SQL {
  const { target } = known(dialect, config.table);
  if (!target) return buildStatement(dialect, [config], build);
  const { values } = config;
  if (Array.isArray(values)) {
    const checked = { ...config, table: target.table, values: values.map(target.row) };
    return buildStatement(dialect, [checked], build);
  }
  // A hand-written select is left to the connection.
  if (target.hasFixed && (is(values, SQL) || !values.config)) return build.call(dialect, config);
  return buildStatement(dialect, [config], () => sql`${target.flag}${build.call(dialect, config)}`);
}

function known(dialect: Dialect, table: Table): KnownTable {
  dialect[SETTINGS] ??= { tables: new WeakMap() };
  const { tables } = dialect[SETTINGS];
  let found = tables.get(table);
  if (!found) {
    const nameOf = (column: Column) => dialect.casing?.getColumnCasing(column) ?? column.name;
    const declaration = declarationOf(table, nameOf);
    found = { declaration, target: writable(table, declaration) };
    tables.set(table, found);
  }
  return found;
}
