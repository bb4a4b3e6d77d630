import type { ColumnRef, Node } from "libpg-query";
import type { Column } from "../catalog.ts";
import type { ColumnType } from "../column-type.ts";
import { evaluate, namedScale } from "./expression.ts";
import type { Contents, ModelColumn, SchemaModel } from "./schema-model.ts";
import { descendants, nameParts } from "./syntax.ts";
import { resolveType } from "./type-name.ts";
import { boundOf, cast, columnValue, digitsOf, hasCast, Unmodelled, type Value } from "./value.ts";

/** What one statement does to one column. */
export interface Change {
  readonly action: "type" | "update" | "insert" | "drop";
  readonly label: string;
  readonly name: string;
  readonly from: ColumnType | undefined;
  /** For a drop, the type with which the column comes back, once it does. */
  to: ColumnType | undefined;
  readonly contents: Contents;
  readonly outcome?: Outcome;
  /** For a change of type, the column of the database and what has been dropped before. */
  readonly stored?: Column | undefined;
  readonly released?: SchemaModel["released"];
}

/** What becomes of the values, or why that is not known. */
export type Outcome =
  | { readonly value: Value }
  | { readonly unmodelled: string; readonly named: boolean }
  | { readonly noCast: ColumnType };

/** The columns that an expression reads. */
export function columnsIn(expression: Node | undefined): string[] {
  const references = [...descendants<ColumnRef>(expression, "ColumnRef")];
  return [...new Set(references.map(({ fields }) => nameParts(fields).at(-1) ?? ""))];
}

/** Models storing `expression` over the column `name`, or the column itself, as type `to`. */
export function outcomeOf(
  model: SchemaModel,
  [name, { type, contents }]: readonly [string, ModelColumn],
  expression: Node | undefined,
  to: ColumnType,
): Outcome {
  try {
    if (!type) throw new Unmodelled(contents.unseen);
    if (type.array !== to.array) throw new Unmodelled("only one of the types is an array");
    const own = columnValue(type, contents.source?.sql ?? "null", contents.bound);
    const value = !expression
      ? own
      : evaluate(expression, {
          type: (typeName) => resolveType(typeName, model.findDomain),
          column(other) {
            if (other !== name) throw new Unmodelled(`it reads another column, ${other}`);
            return own;
          },
        });
    return hasCast(value.type, to, false) ? { value: cast(value, to) } : { noCast: value.type };
  } catch (error) {
    if (!(error instanceof Unmodelled)) throw error;
    return { unmodelled: error.message, named: roundsLast(model, expression, to) };
  }
}

/** The values that an outcome leaves in the column. */
export function contentsAfter({ source, unseen }: Contents, outcome: Outcome): Contents {
  if (!("value" in outcome)) {
    return source || unseen ? { unseen: "an earlier statement could not be followed" } : {};
  }
  const { actual, bound } = outcome.value;
  return { source: source && { column: source.column, sql: actual }, unseen, bound };
}

// Whether the expression ends in a rounding that no cast after it takes further.
function roundsLast(model: SchemaModel, node: Node | undefined, to: ColumnType): boolean {
  if (to.kind !== "numeric" && to.kind !== "integer") return false;
  const [, room] = digitsOf(boundOf(to));
  if (!node || !("TypeCast" in node)) return (namedScale(node) ?? Number.NaN) <= room;
  const through = resolveType(node.TypeCast.typeName, model.findDomain);
  return [through, to].every((type) => roundsLast(model, node.TypeCast.arg, type));
}
