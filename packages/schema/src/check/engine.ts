// `check` judges no expression by itself. This file shows the model of the schema to the engine of
// @pgfixed/guard as a catalog, and asks it.
import { type Numeric, numeric } from "@pgfixed/core";
import {
  type Catalog,
  type DescribedQuery,
  type Description,
  describeExpression,
  describeQuery,
  type Risk,
  risksOf,
  type SqlType,
  type Table,
  type TableColumn,
} from "@pgfixed/guard/internal";
import type { Node } from "libpg-query";
import { holdsAmounts, suggestsMoney } from "../amounts.ts";
import type { ColumnType } from "../column-type.ts";
import { joinName } from "../names.ts";
import type { ModelColumn, SchemaModel } from "./schema-model.ts";
import { literal, nameParts } from "./syntax.ts";
import { boundOf, lengthOf, typeFromEngine } from "./type-name.ts";

/** Columns by their names. */
export type Row = ReadonlyMap<string, ModelColumn>;

/** The steps of a statement's writes that could lose a digit. */
export function writeRisks(model: SchemaModel, statement: Node): Risk[] {
  return risksOf(prepared(statement), catalogOf(model));
}

/** What is known of an expression over one row, and what it risks on its way `into` a column. */
export function judgeExpression(
  model: SchemaModel,
  expression: Node,
  row: Row,
  into: TableColumn,
): ReturnType<typeof describeExpression> {
  const table = { columns: [...row].map(([name, column]) => readColumn(name, column)) };
  return describeExpression(prepared(expression, true), table, into, catalogOf(model));
}

/** The columns of a view, or of a table that is made from a query. */
export function queryResult(model: SchemaModel, query: Node | string): DescribedQuery {
  return describeQuery(typeof query === "string" ? query : prepared(query), catalogOf(model));
}

/** What a write to a column is held to; `undefined` for a column that holds no amounts. */
export function amountColumn(
  name: string,
  label: string,
  type: ColumnType | undefined,
): TableColumn | undefined {
  if (!type) return suggestsMoney(name) ? { name, label, undeclared: true } : undefined;
  return holdsAmounts(name, type) ? heldTo(name, label, type) : undefined;
}

/** A column of `type`, in which the engine sees an integer or `money` round as NUMERIC does. */
export function heldTo(name: string, label: string, type: ColumnType): TableColumn {
  const rounds = type.kind === "integer" || type.kind === "money";
  return { ...sqlType(type), ...(rounds && { numeric: boundOf(type) }), name, label };
}

/** A NUMERIC type that holds every such value, if their decimals have a limit. */
export function boundFor(digits: Pick<Description, "whole" | "scale">): Numeric | undefined {
  const scale = Math.max(digits.scale, 0);
  if (scale >= MAX_PRECISION) return undefined;
  // An unknown count of whole digits must not hide the scale.
  return numeric(Math.min(Math.max(digits.whole + scale, scale, 1), MAX_PRECISION), scale);
}

const MAX_PRECISION = 1000;

function catalogOf(model: SchemaModel): Catalog {
  const partsOf = ({ schema, name }: Parameters<Catalog["table"]>[0]): string[] =>
    schema === undefined ? [name] : [schema, name];
  return {
    table: (name) => tableOf(model, partsOf(name)),
    type(name) {
      const domain = model.findDomain(partsOf(name));
      return domain ? sqlType(domain) : model.findTable(partsOf(name)) && { fields: name };
    },
    returnTypes: (name) => model.returnTypes(partsOf(name)).map(sqlType),
    parameterTypes: () => undefined,
    prepared: () => undefined,
  };
}

function tableOf(model: SchemaModel, parts: readonly string[]): Table {
  const view = model.findView(parts);
  const table = view ? undefined : model.findTable(parts);
  const label = (name: string): string =>
    table ? model.label(table, name) : joinName(...parts, name);
  const typeOf = (name: string): ColumnType | undefined => {
    const column = view?.columns.find((each) => each.name === name);
    return column ? typeFromEngine(column) : table?.columns.get(name)?.type;
  };
  const written: Table["written"] = (name) => amountColumn(name, label(name), typeOf(name));
  if (view) return { ...view, written };

  const columns = [...(table?.columns ?? [])].map(([name, column]) => ({
    // Any other table may be written under another name, through a view or a partition.
    ...readColumn(name, table?.derived ? column : { ...column, contents: {} }),
    label: label(name),
  }));
  const stored = { columns, partial: table?.partial ?? true, written };
  if (table?.definition === undefined) return stored;
  // A view of the database names tables as they were before the first file.
  const { relation, partial } = queryResult(model.original(), table.definition);
  return partial ? stored : ({ ...stored, relation } as Table);
}

function readColumn(name: string, { type, contents }: ModelColumn): TableColumn {
  if (!type) return { name };
  const declared = sqlType(type);
  return { ...declared, holding: contents.bound ?? declared.holding, name };
}

function sqlType(type: ColumnType): SqlType {
  const { base, numeric, strict, array, kind } = type;
  const holding = kind === "money" ? boundOf(type) : undefined;
  return { base, numeric, strict, array, length: lengthOf(type), holding };
}

/**
 * A tree less what the engine refuses of an application and `check` allows a migration. NaN has no
 * digit to lose, and `money`, which pg_dump writes as '$1,200.50', is taken to have two decimals.
 * With `oneRow`, a column's name loses its table's.
 */
function prepared<T>(tree: T, oneRow = false): T {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map((item) => prepared(item, oneRow)) as T;
  const node = tree as unknown as Node;
  if ("A_Const" in node) {
    const text = node.A_Const.sval ? (literal(node) ?? "") : "";
    if (/^(nan|[-+]?infinity)$/i.test(text)) return { A_Const: { isnull: true } } as T;
    if (!/^-?(\$[\d,]+(\.\d*)?|[\d,]+\.\d*)$/.test(text)) return tree;
    return { A_Const: { sval: { sval: text.replace(/[$,]/g, "") } } } as T;
  }
  if ("ColumnRef" in node)
    return oneRow ? ({ ColumnRef: { fields: node.ColumnRef.fields?.slice(-1) } } as T) : tree;
  if ("TypeCast" in node && `${nameParts(node.TypeCast.typeName?.names)}` === "money") {
    const names = [{ String: { sval: "numeric" } }];
    const typmods = [19, 2].map((ival) => ({ A_Const: { ival: { ival } } }));
    const typeName = { ...node.TypeCast.typeName, names, typmods };
    return { TypeCast: { arg: prepared(node.TypeCast.arg, oneRow), typeName } } as T;
  }
  const entries = Object.entries(tree).map(([key, child]) => [key, prepared(child, oneRow)]);
  return Object.fromEntries(entries);
}
