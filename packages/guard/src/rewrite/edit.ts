import type { Fragment } from "@pgfixed/sql";
import type { Expression, Span } from "../syntax/nodes.ts";

/** SQL that is being put together: new text, a span of the statement, or a fragment of such parts. */
export type Rope = string | Span | Fragment<Rope>;

/** A place in the statement where an expression can be wrapped in another. */
export interface Site {
  readonly span: Span;
  /** What stands there, unless it is a column of an `OuterSelect` or a type's name. */
  readonly node?: Expression | undefined;
  readonly outer?: { readonly select: OuterSelect; readonly index: number } | undefined;
}

/**
 * A query that gets a `select` around it if one of its columns needs an edit. The edit then stays
 * clear of its stars, unions, `group by`, `distinct` and `limit`, and sees only the rows it gives.
 */
export interface OuterSelect {
  readonly span: Span;
  readonly width: number;
  /** Bare parameters and literals, by column. They move outside, since a subquery makes them text. */
  readonly constants: ReadonlyMap<number, Span>;
}

export interface EditContext {
  /** The column that the value is on its way to, as `table.column`. */
  readonly column: string | undefined;
  /** Whether the expression is too long or too volatile to write twice. */
  readonly once: boolean;
}

/** One change to a statement. It wraps the expression at its site, with the edits inside that. */
export interface Edit {
  readonly site: Site;
  /** Of two edits at one site, the one that was made later goes outside. */
  readonly order: number;
  readonly wrap: (inner: Fragment<Rope>, context: EditContext) => Fragment<Rope>;
}

let made = 0;

/** An edit; `undefined` where the expression is not in the statement's own text. */
export function editAt(site: Site | undefined, wrap: Edit["wrap"]): Edit | undefined {
  return site && { site, order: made++, wrap };
}

/** What must follow an edit for the statement to keep its meaning. */
export interface Upkeep {
  /** The name that Postgres gives each column without an alias, which an edit would change. */
  readonly names: Map<Span, string>;
  /** For an expression of a `select` list, the same one in `group by`. */
  readonly groups: Map<Span, Span>;
}
