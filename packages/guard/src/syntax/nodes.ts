// The engine's tree of a statement. It keeps what bears on the digits of a value. A part that only
// chooses among rows or values, such as a `where` clause, is kept as a list of `conditions`.
import type { QualifiedName } from "../catalog/catalog.ts";

/** A stretch of the statement's text, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The span of a node that Postgres's parser read. It gives no ends, so such a node is never rewritten. */
export const NOWHERE: Span = { start: -1, end: -1 };

export interface TypeName extends Span {
  /** As in `pg_type`: `integer` is `pg_catalog.int4`. */
  readonly name: QualifiedName;
  readonly modifiers: readonly number[];
  readonly array: boolean;
}

/** An expression. Its span leaves out the parentheses around it, unless it is a subquery or a row. */
export type Expression = Span & ExpressionBody;

export type ExpressionBody =
  | { readonly kind: "number" | "string"; readonly text: string }
  | { readonly kind: "null" | "default" }
  /** `$1` has index 0. */
  | { readonly kind: "parameter"; readonly index: number }
  | { readonly kind: "column"; readonly path: readonly string[] }
  /** `*`, `entry.*` or `(price).*`. */
  | { readonly kind: "star"; readonly path: readonly string[]; readonly row?: Expression }
  | { readonly kind: "cast"; readonly operand: Expression; readonly type: TypeName }
  /** A user's operator has its schema in its name. */
  | {
      readonly kind: "operator";
      readonly name: string;
      readonly left: Expression | undefined;
      readonly right: Expression;
    }
  /** Anything that is true or false: `a < b`, `a in (…)`, `not a`, `exists (…)`, `true`. */
  | { readonly kind: "test"; readonly conditions: readonly Expression[] }
  /** Also what only looks like a function, such as `coalesce` or `current_date`. */
  | {
      readonly kind: "call";
      readonly name: QualifiedName;
      /** The arguments, and then the expressions of `within group (order by …)`. */
      readonly args: readonly Expression[];
      readonly conditions: readonly Expression[];
      /** The index of the first argument that is given by name, as in `fee(rate => 2)`. */
      readonly firstNamed?: number | undefined;
      readonly returning?: TypeName | undefined;
    }
  /** The last result is that of `else`, and is `null` where none is written. */
  | {
      readonly kind: "case";
      readonly conditions: readonly Expression[];
      readonly results: readonly Expression[];
    }
  | { readonly kind: "array" | "row"; readonly items: readonly Expression[] }
  | {
      readonly kind: "subscript";
      readonly operand: Expression;
      readonly slice: boolean;
      readonly conditions: readonly Expression[];
    }
  | { readonly kind: "field"; readonly operand: Expression; readonly name: string }
  | { readonly kind: "subquery"; readonly query: Query; readonly array: boolean }
  /** Something that the engine does not know, and so does not trust. */
  | { readonly kind: "unknown" };

export type ExpressionOf<K extends Expression["kind"]> = Expression & { readonly kind: K };

/** An item of a `select` list or of `returning`. */
export interface Output extends Span {
  readonly value: Expression;
  readonly alias: string | undefined;
}

export interface Alias {
  readonly name: string | undefined;
  readonly columns: readonly string[];
}

/** A column that a query declares, as in `jsonb_to_recordset($1) as r (amount numeric)`. */
export interface ColumnDefinition {
  readonly name: string;
  readonly type: TypeName;
}

export interface TableReference {
  readonly kind: "table";
  readonly name: QualifiedName;
  readonly alias: Alias | undefined;
}

/** An item of a `from` clause. */
export type Source =
  | TableReference
  | {
      readonly kind: "derived";
      readonly query: Query;
      readonly lateral: boolean;
      readonly alias: Alias | undefined;
    }
  | {
      readonly kind: "functions";
      readonly calls: readonly {
        readonly call: Expression;
        readonly columns: readonly ColumnDefinition[] | undefined;
      }[];
      readonly ordinality: boolean;
      readonly alias: Alias | undefined;
    }
  | {
      readonly kind: "join";
      readonly left: Source;
      readonly right: Source;
      readonly using: readonly string[] | "natural";
      readonly usingAlias: string | undefined;
      readonly conditions: readonly Expression[];
      readonly alias: Alias | undefined;
    };

export interface With {
  readonly recursive: boolean;
  readonly queries: readonly {
    readonly name: string;
    readonly columns: readonly string[];
    readonly query: Query;
  }[];
}

/** Where a value goes: `amount`, `tiers[1]` or `price.amount`. */
export interface Place {
  readonly column: string;
  readonly fields: readonly string[];
  /** Whether it is one element of an array. */
  readonly element: boolean;
}

/** `a = x`, or with `row`, `(a, b) = (x, y)` or `(a, b) = (select …)`. */
export interface Assignment {
  readonly places: readonly Place[];
  readonly value: Expression;
  readonly row: boolean;
}

export type MergeAction =
  | { readonly kind: "update"; readonly matched: boolean; readonly set: readonly Assignment[] }
  | {
      readonly kind: "insert";
      readonly places: readonly Place[] | undefined;
      readonly values: readonly Expression[];
    };

/** What `insert`, `update`, `delete` and `merge` share. */
interface Change {
  readonly table: TableReference;
  readonly from: readonly Source[];
  readonly returning: readonly Output[];
  /** What `returning` calls the row before and after the change. */
  readonly versions: readonly string[];
}

/** A statement that has rows, or that changes some. */
export type Query = Span & {
  readonly with: With | undefined;
  readonly conditions: readonly Expression[];
} & QueryBody;

export type QueryBody =
  | {
      readonly kind: "select";
      readonly outputs: readonly Output[];
      readonly from: readonly Source[];
      /** The expressions of `group by`, which Postgres matches with those of `outputs`. */
      readonly groups: readonly Expression[];
      readonly into: QualifiedName | undefined;
    }
  | { readonly kind: "values"; readonly rows: readonly (readonly Expression[])[] }
  /** `union`, `intersect` or `except`, of any number of arms. */
  | { readonly kind: "union"; readonly arms: readonly Query[] }
  | (Change & {
      readonly kind: "insert";
      readonly places: readonly Place[] | undefined;
      readonly rows: Query | undefined;
      readonly onConflict: readonly Assignment[];
    })
  | (Change & { readonly kind: "update"; readonly set: readonly Assignment[] })
  | (Change & { readonly kind: "delete" })
  | (Change & { readonly kind: "merge"; readonly actions: readonly MergeAction[] });

export type QueryOf<K extends Query["kind"]> = Query & { readonly kind: K };

/** What a statement runs. `explain analyze` and `copy (…) to` are read as the statement inside. */
export type Command =
  | Query
  | { readonly kind: "create-table"; readonly name: QualifiedName; readonly command: Command }
  /** `create table` with a list of columns. It is `partial` if it takes others from elsewhere. */
  | {
      readonly kind: "define-table";
      readonly name: QualifiedName;
      readonly columns: readonly ColumnDefinition[];
      readonly partial: boolean;
    }
  | {
      readonly kind: "prepare";
      readonly name: string;
      readonly types: readonly TypeName[];
      readonly query: Query;
    }
  | { readonly kind: "execute"; readonly name: string; readonly args: readonly Expression[] }
  /** Any statement that stores no value of its own. */
  | { readonly kind: "other" };

/** Every expression and table in a tree, parents first. A loop, since a sum may be very deep. */
export function* descendants(tree: object): Generator<Expression | Source | Query> {
  const pending: unknown[] = [tree];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== "object" || next === null) continue;
    if ("kind" in next) yield next as Expression;
    for (const child of Object.values(next)) if (typeof child === "object") pending.push(child);
  }
}

/** The name, unless it is qualified with a schema of the user's. */
export function builtIn({ schema = "pg_catalog", name }: QualifiedName): string | undefined {
  return schema === "pg_catalog" ? name : undefined;
}

/** The name at the end of a dotted path, with the schema before it. */
export function qualifiedName(path: readonly string[]): QualifiedName {
  return { schema: path.at(-2), name: path.at(-1) ?? "" };
}

/** `a op b`, which is a test where the operator compares. */
export function operation(
  path: readonly string[],
  left: Expression | undefined,
  right: Expression,
): ExpressionBody {
  const name = builtIn(qualifiedName(path)) ?? path.join(".");
  if (left && /^(?:[<>]=?|=|<>)$/.test(name)) return { kind: "test", conditions: [left, right] };
  return { kind: "operator", name, left, right };
}
