import type { Numeric } from "@pgfixed/core";
import { catalogSql } from "@pgfixed/sql/internal";
import type { Column } from "../catalog.ts";
import { type Connection, select } from "../connection.ts";
import {
  coreModule,
  HEADER,
  type Installed,
  type MappedTable,
  property,
  stringLiteral,
} from "./source-text.ts";

/** The SQL of each column's default or generation, by its table's OID and its position. */
export type Expressions = ReadonlyMap<string, string>;

const CONSTANT = /^'?(-?\d+(?:\.\d+)?)'?(?:::(?:numeric|integer|bigint))?$/;

/** Reads the expressions that a Drizzle column has to repeat, or drizzle-kit would drop them. */
export async function readExpressions(connection: Connection): Promise<Expressions> {
  const rows = await select<{ key: string; sql: string }>(
    connection,
    catalogSql`select concat(adrelid, '.', adnum) as key, pg_get_expr(adbin, adrelid) as sql from pg_attrdef`,
  );
  return new Map(rows.map(({ key, sql }) => [key, sql]));
}

/** The source of a module with a function for each table, which gives its NUMERIC columns. */
export function drizzleModule(
  tables: readonly MappedTable[],
  expressions: Expressions,
  installed: Installed,
): string {
  const used = new Set<string>();
  const call = (name: string, ...args: string[]): string => {
    used.add(name);
    return `${name}(${args.join(", ")})`;
  };
  const lines = tables.flatMap(({ key, columns }) => [
    `  ${property(key)}: () => ({`,
    ...columns.flatMap(([name, column]) => [
      ...(column.type.domain
        ? ["    // A domain. drizzle-kit would change the column to this type."]
        : []),
      `    ${property(name)}: ${builder(column, expressions, call)},`,
    ]),
    "  }),",
  ]);
  const from = (specifier: string, name: string, imported = name): string[] =>
    used.has(name) ? [`import { ${imported} } from "${specifier}";`] : [];
  return [
    HEADER,
    ...from(coreModule(installed), "fixed"),
    ...from(`${installed}/drizzle`, "fixedColumn"),
    ...from("drizzle-orm", "sql.raw", "sql"),
    "",
    '/** The NUMERIC columns of each table: `pgTable("entry", { id, ...fixedColumns.entry() })`. */',
    "export const fixedColumns = {",
    ...lines,
    "};",
    "",
  ].join("\n");
}

function builder(
  column: Column,
  expressions: Expressions,
  call: (name: string, ...args: string[]) => string,
): string {
  const { name, type, tableOid, position, generated, notNull } = column;
  const { precision, scale } = type.numeric as Numeric;
  const strict = type.check === undefined ? "" : ", strict: true";
  const config =
    precision === undefined ? [] : [`{ precision: ${precision}, scale: ${scale}${strict} }`];
  const expression = expressions.get(`${tableOid}.${position}`);
  const constant = !generated && CONSTANT.exec(expression ?? "")?.[1];
  // `fixed` would refuse a default that the column rounds.
  const fits = constant && type.numeric?.safeFrom(constant).ok;
  const value =
    expression &&
    (fits ? call("fixed", `"${constant}"`) : call("sql.raw", stringLiteral(expression)));
  return [
    call("fixedColumn", stringLiteral(name), ...config),
    // Drizzle 0.45 and 1 spell further dimensions differently, and both read any number of them.
    type.array && "array()",
    notNull && "notNull()",
    value && `${generated ? "generatedAlwaysAs" : "default"}(${value})`,
  ]
    .filter(Boolean)
    .join(".");
}
