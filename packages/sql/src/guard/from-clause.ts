import type { Alias, JoinExpr, Node, RangeFunction, RangeVar } from "libpg-query";
import { cast } from "./casts.ts";
import type { Table } from "./catalog.ts";
import { evaluate } from "./expressions.ts";
import { as, builtIn, items, names, parse, qualifiedName } from "./parser.ts";
import { outputOf } from "./queries.ts";
import {
  columnAt,
  columnNamed,
  output,
  type Relation,
  type Scope,
  type Source,
  sideBySide,
  sourceOf,
  UNKNOWN_RELATION,
  within,
} from "./scope.ts";
import { choice, INTEGER, ofType, UNKNOWN } from "./value.ts";

export function fromClause(nodes: readonly Node[] = [], scope: Scope): Source[] {
  const sources: Source[] = [];
  for (const node of nodes) sources.push(fromItem(node, scope, [...sources]));
  return sources;
}

/** A table or a view, under its alias. */
export function tableRelation(range: RangeVar, scope: Scope): Relation {
  const { schemaname: schema, relname: name = "", alias } = range;
  const table = scope.catalog.table({ schema, name });
  return aliased(table ? columnsOf(table, scope) : UNKNOWN_RELATION, alias, name);
}

/** A relation whose first columns are given new names. */
export function renamed(relation: Relation, aliases: readonly Node[] = []): Relation {
  if (aliases.length === 0) return relation;
  if (relation.others) return { columns: [], others: columnAt(relation, 0) };
  const given = names(aliases);
  return {
    columns: relation.columns.map(({ name, value }, i) => ({ name: given[i] ?? name, value })),
  };
}

function aliased(relation: Relation, alias: Alias | undefined, name?: string): Relation {
  return { ...renamed(relation, alias?.colnames), name: alias?.aliasname ?? name };
}

function columnsOf({ columns, definition }: Table, scope: Scope): Relation {
  let view: Relation | undefined;
  return {
    columns: columns.map((column, index) =>
      output(column.name, () => {
        if (!definition || !column.numeric || column.numeric.scale !== undefined) {
          return ofType(column);
        }
        view ??= outputOf(parse(definition)[0]?.stmt, { ...scope, sources: [], ctes: new Map() });
        // Only the scale is taken. How the view comes by its values is the schema's affair.
        const { formula, casts, loss } = columnAt(view, index);
        return loss || casts?.length ? ofType(column) : { ...ofType(column), formula };
      }),
    ),
  };
}

/** `before` are the items to its left, which a function or a lateral subquery can refer to. */
function fromItem(node: Node | undefined, scope: Scope, before: readonly Source[]): Source {
  if (!node) return sourceOf(UNKNOWN_RELATION);
  if ("RangeVar" in node) {
    const { schemaname, relname = "", alias } = node.RangeVar;
    const cte = schemaname === undefined ? scope.ctes.get(relname) : undefined;
    return sourceOf(cte ? aliased(cte(), alias, relname) : tableRelation(node.RangeVar, scope));
  }
  if ("RangeSubselect" in node) {
    const { subquery, lateral, alias } = node.RangeSubselect;
    return sourceOf(aliased(outputOf(subquery, lateral ? within(scope, before) : scope), alias));
  }
  if ("RangeFunction" in node)
    return sourceOf(functions(node.RangeFunction, within(scope, before)));
  if ("RangeTableSample" in node) return fromItem(node.RangeTableSample.relation, scope, before);
  if ("JoinExpr" in node) return join(node.JoinExpr, scope, before);

  const { alias, columns = [] } = as("JsonTable", node) ?? as("RangeTableFunc", node) ?? {};
  const typed = columns.map((c) => as("JsonTableColumn", c) ?? as("RangeTableFuncCol", c) ?? {});
  const relation = sideBySide(
    typed.map((column) => {
      const name = "name" in column ? column.name : "colname" in column ? column.colname : "";
      const value = () => cast({ ...UNKNOWN, kind: "text" }, column.typeName, scope.catalog);
      return name ? { columns: [output(name, value)] } : UNKNOWN_RELATION;
    }),
  );
  return sourceOf(aliased(typed.length > 0 ? relation : UNKNOWN_RELATION, alias));
}

function join(node: JoinExpr, scope: Scope, before: readonly Source[]): Source {
  const left = fromItem(node.larg, scope, before);
  const right = fromItem(node.rarg, scope, [...before, left]);
  const both = sideBySide([left.all, right.all]);
  const inRight = (name: string | undefined) => right.all.columns.some((c) => c.name === name);
  const shared = node.isNatural
    ? left.all.columns.map((column) => column.name).filter(inRight)
    : names(node.usingClause);
  const merged = shared.map((name = "") =>
    output(name, () => choice([left, right].map(({ all }) => columnNamed(all, name) ?? UNKNOWN))),
  );
  const rest = both.columns.filter((column) => !shared.includes(column.name));
  const blind = node.isNatural && (both.others || both.columns.some(({ name }) => !name));
  const all = blind ? UNKNOWN_RELATION : { columns: [...merged, ...rest], others: both.others };
  if (node.alias) return sourceOf(aliased(all, node.alias));
  const using = node.join_using_alias ? [aliased({ columns: merged }, node.join_using_alias)] : [];
  return { all, named: [...left.named, ...right.named, ...using] };
}

function functions(range: RangeFunction, scope: Scope): Relation {
  const calls = (range.functions ?? []).map(items);
  const firstName = names(as("FuncCall", calls[0]?.[0])?.funcname).at(-1);
  const parts = calls.map(([node, definitions]): Relation => {
    const declared = range.coldeflist ?? as("List", definitions)?.items;
    if (declared) return declaredColumns(declared, scope);
    const call = as("FuncCall", node);
    const name = builtIn(qualifiedName(call?.funcname));
    // `unnest(a, b)` gives a column for each array.
    const values =
      name === "unnest"
        ? (call?.args ?? []).map((array) => ({ ...evaluate(array, scope), array: false }))
        : [evaluate(node, scope)];
    const [{ fields } = UNKNOWN, more] = values;
    const rowType = fields && !more && scope.catalog.table(fields);
    if (rowType) return columnsOf({ columns: rowType.columns }, scope);
    // A result of no known kind may be a row of many columns, unless a plain type was named.
    const scalar = (value: (typeof values)[number], index: number) =>
      value.kind === "untyped" ? false : value.kind || isPlainArray(call?.args?.[index], scope);
    if (!values.every(scalar))
      return { columns: [], others: { ...UNKNOWN, loss: choice(values).loss } };
    const alone = calls.length === 1 && values.length === 1;
    const columnName = alone ? (range.alias?.aliasname ?? name) : name;
    return { columns: values.map((value) => output(columnName, () => value)) };
  });
  if (range.ordinality) parts.push({ columns: [output("ordinality", () => INTEGER)] });
  return aliased(sideBySide(parts), range.alias, firstName);
}

function isPlainArray(node: Node | undefined, { catalog }: Scope): boolean {
  const typeName = as("TypeCast", node)?.typeName;
  if (!typeName?.arrayBounds) return false;
  return !catalog.type(qualifiedName(typeName.names))?.fields;
}

// `as t(amount numeric(19,2))` rounds as a cast does.
function declaredColumns(definitions: readonly Node[], { catalog }: Scope): Relation {
  const columns = definitions.map((node) => {
    const { colname, typeName } = as("ColumnDef", node) ?? {};
    return output(colname, () => cast({ ...UNKNOWN, kind: "text" }, typeName, catalog));
  });
  return { columns };
}
