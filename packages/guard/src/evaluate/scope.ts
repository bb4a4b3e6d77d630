import type { Catalog } from "../catalog/catalog.ts";
import type { Site, Upkeep } from "../rewrite/edit.ts";
import type { Expression, ExpressionOf, Query, Span } from "../syntax/nodes.ts";
import type { Value } from "./value.ts";

/** A column that a query can refer to. Its value is worked out only if a write depends on it. */
export interface Column {
  readonly name: string;
  readonly value: () => Value;
  /** Set where it is a bare parameter or literal, which has no type of its own. */
  readonly constant?: Span | undefined;
}

/** Columns whose number and order are not known, as those of a table that is only declared. */
export interface Gap {
  readonly find?: ((name: string) => Value | undefined) | undefined;
  /** What is known of any one of them. */
  readonly any: () => Value;
}

/** The columns of a table, a subquery or a join. */
export interface Relation {
  readonly name?: string | undefined;
  readonly columns: readonly (Column | Gap)[];
}

/** What a `from` clause brings into reach: `all` by bare column names, `named` by qualified ones. */
export interface Reach {
  readonly all: Relation;
  readonly named: readonly Relation[];
}

/** What the names in an expression refer to, and the way to evaluate its parts. */
export interface Scope {
  readonly catalog: Catalog;
  /** The SQL that the nodes were read from. */
  readonly text: string;
  /** Where that is the statement's own text, which can be rewritten. A view's cannot. */
  readonly upkeep: Upkeep | undefined;
  /** The `from` clauses around the expression, innermost first. */
  readonly levels: readonly Reach[];
  cte(name: string): Relation | undefined;
  parameter(node: ExpressionOf<"parameter">, site: Site | undefined): Value;
  /** Whether a value with no type yet is a decimal, which an integer beside it could not take. */
  isDecimal(value: Value): boolean;
  /** These two are handed in, so that no two files import each other. */
  evaluate(node: Expression, scope: Scope): Value;
  relation(query: Query, scope: Scope): Relation;
}

/** The place of a node, if it can be rewritten. */
export function siteOf(span: Span, { upkeep }: Scope, node?: Expression): Site | undefined {
  return upkeep && span.start >= 0 ? { span, node } : undefined;
}
