// Wraps the methods with which `PgDialect` builds statements, because Drizzle has no plugins.
// A statement with no Fixed column or value in it is built as before.
import { Fixed } from "@pgfixed/core";
import { encodeOperand } from "@pgfixed/sql/internal";
import { type Column, is, SQL, type Table } from "drizzle-orm";
import { refuseStockAverage, refuseUnguardedWrite } from "../stock-refusals.ts";
import { contentsOf, withOperands } from "./column.ts";
import { hookRelations } from "./relations.ts";
import { wrapMethod } from "./wrap-method.ts";
import { type Row, type SelectBuilder, type Writable, writable } from "./writes.ts";

export interface Dialect {
  /** Only in Drizzle 0.45. */
  readonly casing?: { getColumnCasing(column: Column): string };
}

export interface Query {
  readonly sql: string;
  readonly params: unknown[];
}

interface Statement {
  readonly withList?: readonly { readonly _: { readonly sql: SQL } }[];
}

interface Select extends Statement {
  readonly fields?: Row;
}

interface Insert extends Statement {
  readonly table: Table;
  readonly values: Row[] | SelectBuilder | SQL;
}

type Build<Config> = (this: Dialect, config: Config) => SQL;

interface Settings {
  /** Whether hand-written statements get the guard. */
  readonly guarded: boolean;
  readonly allowed: boolean;
  readonly tables: WeakMap<Table, Writable | undefined>;
}

const settings = new WeakMap<Dialect, Settings>();
const BUILT = Symbol("pgfixed.built");

/** Records what `withFixed` was told about the database that `dialect` belongs to. */
export function configure(dialect: Dialect, allowed: boolean): void {
  settings.set(dialect, { guarded: true, allowed, tables: new WeakMap() });
}

/** Whether every write in a statement came from a builder, and so is checked already. */
export function isBuilt(statement: SQL | Query): boolean {
  return BUILT in statement;
}

/** A `Fixed`, or an array of them, as text. postgres.js would use `+` on it. */
export function plainParameter(value: unknown): unknown {
  if (Fixed.isFixed(value)) return value.toString();
  const items = Array.isArray(value) ? value.flat(5).filter((item) => item !== null) : [];
  return items.length > 0 && items.every(Fixed.isFixed) ? encodeOperand(value) : value;
}

/** Makes every dialect with this prototype exact for Fixed columns. */
export function hookDialect(prototype: object): void {
  hookRelations(prototype);
  wrapMethod(prototype, "buildUpdateSet", (dialect: Dialect, [table, set]: [Table, Row], build) => {
    const target = writableFor(dialect, table);
    return build.call(dialect, target?.table ?? table, target?.row(set) ?? set);
  });
  wrapMethod(prototype, "buildInsertQuery", buildInsert);
  wrapMethod(prototype, "buildUpdateQuery", buildStatement<Statement>);
  wrapMethod(prototype, "buildDeleteQuery", buildStatement<Statement>);
  wrapMethod(prototype, "buildSelectQuery", buildSelect);
  wrapMethod(prototype, "sqlToQuery", render);
  // Drizzle 0.45 would try every class of column on each Fixed parameter, which is slow.
  wrapMethod(prototype, "prepareTyping", (dialect: Dialect, [encoder]: [unknown], typing) =>
    contentsOf(encoder)?.array === false ? "decimal" : typing.call(dialect, encoder),
  );
}

function render(dialect: Dialect, args: [SQL], toQuery: (statement: SQL) => Query): Query {
  const query = withOperands(() => toQuery.apply(dialect, args));
  const { params } = query;
  for (let i = 0; i < params.length; i++) {
    if (typeof params[i] === "object") params[i] = plainParameter(params[i]);
  }
  const built = isBuilt(args[0]);
  if (settings.get(dialect)?.guarded) return built ? markBuilt(query) : query;
  if (!built) refuseUnguardedWrite(args[0], query.sql);
  return query;
}

function buildSelect(dialect: Dialect, args: [Select], build: Build<Select>): SQL {
  refuseStockAverage(args[0].fields ?? {});
  return buildStatement(dialect, args, build);
}

function buildStatement<T extends Statement>(
  dialect: Dialect,
  [config]: [T],
  build: Build<T>,
): SQL {
  const statement = build.call(dialect, config);
  return config.withList?.some((cte) => !isBuilt(cte._.sql)) ? statement : markBuilt(statement);
}

function buildInsert(dialect: Dialect, [config]: [Insert], build: Build<Insert>): SQL {
  const target = writableFor(dialect, config.table);
  if (!target) return buildStatement(dialect, [config], build);
  const { values } = config;
  if (is(values, SQL) || !(Array.isArray(values) || values.config)) {
    // A hand-written select is left to the guard.
    return build.call(dialect, config);
  }
  const checked = Array.isArray(values) ? values.map(target.row) : target.select(values);
  return buildStatement(dialect, [{ ...config, table: target.table, values: checked }], build);
}

function markBuilt<T extends object>(statement: T): T {
  return Object.defineProperty(statement, BUILT, { value: true });
}

function writableFor(dialect: Dialect, table: Table): Writable | undefined {
  const own = settings.get(dialect) ?? { guarded: false, allowed: false, tables: new WeakMap() };
  if (!own.tables.has(table)) {
    const nameOf = (column: Column) => dialect.casing?.getColumnCasing(column) ?? column.name;
    settings.set(dialect, own);
    own.tables.set(table, writable(table, nameOf, own.allowed));
  }
  return own.tables.get(table);
}
