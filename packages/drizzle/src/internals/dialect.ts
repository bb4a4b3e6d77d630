// Wraps the methods with which `PgDialect` builds statements, because Drizzle has no plugins.
// A statement with no Fixed column or value in it is built as before.
import { Fixed, FixedError } from "@pgfixed/core";
import { uncheckedWrite } from "@pgfixed/sql/internal";
import { type Column, getTableName, is, SQL, type Table } from "drizzle-orm";
import { contentsOf, withOperands } from "./column.ts";
import { hookRelations } from "./relations.ts";
import { decoderOf, textOf } from "./tokens.ts";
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
  readonly fields: Row;
}

interface Insert extends Statement {
  readonly table: Table;
  readonly values: Row[] | SelectBuilder | SQL;
}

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

/** A parameter with each `Fixed` in it as text. postgres.js would use `+` on it. */
export function plainParameter(value: unknown): unknown {
  if (Fixed.isFixed(value)) return value.toString();
  const hasFixed = Array.isArray(value) && value.flat(5).some(Fixed.isFixed);
  return hasFixed ? value.map(plainParameter) : value;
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
  wrapMethod(
    prototype,
    "buildSelectQuery",
    (dialect: Dialect, args: [Select], build: Build<Select>) => {
      refuseStockAverage(args[0].fields);
      return buildStatement(dialect, args, build);
    },
  );
  wrapMethod(prototype, "sqlToQuery", (dialect, args: [SQL], render: (sql: SQL) => Query) => {
    const query = withOperands(() => render.apply(dialect, args));
    const { params } = query;
    for (let i = 0; i < params.length; i++) {
      if (typeof params[i] === "object") params[i] = plainParameter(params[i]);
    }
    return isBuilt(args[0]) && settings.get(dialect as Dialect)?.guarded ? markBuilt(query) : query;
  });
}

type Build<Config> = (this: Dialect, config: Config) => SQL;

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
    if (settings.get(dialect)?.guarded) return build.call(dialect, config);
    const fix = "Use a select builder, or check the statement with withFixed(db).";
    throw uncheckedWrite(target.first.target, "what a hand-written select gives", fix);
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

/** Drizzle's own `avg` is known by its text and by its decoder, which is `String`. */
function refuseStockAverage(fields: Row): void {
  for (const field of Object.values(fields ?? {})) {
    const expression = is(field, SQL.Aliased) ? field.sql : field;
    if (!is(expression, SQL)) {
      if (expression?.constructor === Object) refuseStockAverage(expression as Row);
      continue;
    }
    const [head, column] = expression.queryChunks;
    const { mapFromDriverValue } = decoderOf(expression) as Column;
    if (mapFromDriverValue !== (String as unknown) || !textOf(head)?.startsWith("avg(")) continue;
    if (!contentsOf(column)) continue;
    const name = `${getTableName(Reflect.get(column as Column, "table"))}.${(column as Column).name}`;
    throw new FixedError(
      "LOSSY_SOURCE",
      `Drizzle's avg lets Postgres round the mean of ${name} with no mode named. ` +
        'Use the avg of pgfixed: avg(column, { scale: 2, rounding: "halfEven" }).',
      { column: name },
    );
  }
}
