import type { Numeric } from "@pgfixed/core";
import { valueScale } from "@pgfixed/sql/internal";
import type { Column } from "../catalog.ts";
import {
  coreModule,
  HEADER,
  type Installed,
  MAX_DIMENSIONS,
  type MappedTable,
  property,
} from "./source-text.ts";

const COMPOSITION = `/** A database's interface, such as kysely-codegen's, with these columns in place of its own. */
export type WithFixedColumns<Database> = {
  [Table in keyof Database]: Table extends keyof FixedTables
    ? Omit<Database[Table], keyof FixedTables[Table]> & FixedTables[Table]
    : Database[Table];
};`;

/** The source of the module that `codegen` writes. */
export function kyselyModule(tables: readonly MappedTable[], installed: Installed): string {
  const used = new Set<string>();
  const use = (name: string, ...args: unknown[]): string => {
    used.add(name);
    return args.length > 0 ? `${name}<${args.join(", ")}>` : name;
  };
  const map = nest(tables, ",", (column) => use("numeric") + argumentsOf(column));
  const types = nest(tables, ";", (column) => columnType(column, use));
  const from = (specifier: string, keyword: string, names: string[]): string[] => {
    const needed = names.filter((name) => used.has(name));
    return needed.length > 0 ? [`${keyword} { ${needed.join(", ")} } from "${specifier}";`] : [];
  };
  return [
    HEADER,
    ...from(coreModule(installed), "import", ["numeric"]),
    ...from(`${installed}/kysely`, "import type", [
      "FixedArrayColumn",
      "FixedColumn",
      "WithDefault",
    ]),
    ...from("kysely", "import type", ["GeneratedAlways", "SelectType"]),
    "",
    "/** The map for `new FixedPlugin(fixedColumns)`. */",
    `export const fixedColumns = ${map};`,
    "",
    "/** The NUMERIC columns of each table. */",
    `export interface FixedTables ${types}`,
    "",
    COMPOSITION,
    "",
  ].join("\n");
}

function nest(
  tables: readonly MappedTable[],
  end: string,
  print: (column: Column) => string,
): string {
  const lines = tables.flatMap(({ key, columns }) => [
    `  ${property(key)}: {`,
    ...columns.map(([name, column]) => `    ${property(name)}: ${print(column)}${end}`),
    `  }${end}`,
  ]);
  return ["{", ...lines, "}"].join("\n");
}

function argumentsOf({ type }: Column): string {
  const { precision, scale } = type.numeric as Numeric;
  return precision === undefined ? "()" : `(${precision}, ${scale})`;
}

function columnType(column: Column, use: (name: string, ...args: unknown[]) => string): string {
  const scale = valueScale(column.type.numeric as Numeric);
  const dimensions = Math.min(column.dimensions, MAX_DIMENSIONS);
  const args =
    dimensions > 1 ? [scale ?? "number", dimensions] : scale === undefined ? [] : [scale];
  const plain = use(column.type.array ? "FixedArrayColumn" : "FixedColumn", ...args);
  const type = column.notNull ? plain : `${plain} | null`;
  if (column.generated) return use("GeneratedAlways", use("SelectType", type));
  return column.hasDefault && column.notNull ? use("WithDefault", type) : type;
}
