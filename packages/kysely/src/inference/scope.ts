import type { ColumnMap, Table } from "../column-map.ts";
import type { Node } from "../tree/nodes.ts";
import { findNamed, type Named } from "./names.ts";
import { type Row, roundingOf, type Shape, UNKNOWN } from "./shape.ts";

/** A table, subquery or CTE, under the name by which the query knows it. */
export interface Source extends Named {
  readonly row: Row;
}

/** What names mean at one place in a query. */
export interface Scope {
  /** Absent until the plugin has seen the query. */
  readonly map?: ColumnMap | undefined;
  readonly sources: readonly Source[];
  readonly ctes: readonly Source[];
  readonly outer?: Scope | undefined;
  /** The mapped table that the statement writes. */
  readonly target?: Table | undefined;
  /** The parts of the statement that see other names than the rest. */
  readonly parts?: ReadonlyMap<Node, Scope> | undefined;
  /** Whether values here stay in the database, where JSON must stay as Postgres makes it. */
  readonly stored?: boolean | undefined;
  /** Whether this is a trial run, in which no value is refused or changed. */
  readonly trial?: boolean | undefined;
  /** Whether the helpers' checks must keep values out of the server's errors. */
  readonly redact?: boolean | undefined;
}

// Scopes are copied for every query, and V8 is slow at a copy that adds a key.
export const NO_SCOPE: Scope = {
  map: undefined,
  sources: [],
  ctes: [],
  outer: undefined,
  target: undefined,
  parts: undefined,
  stored: false,
  trial: false,
  redact: false,
};

/** The shape of the column at `[column]`, `[table, column]` or `[schema, table, column]`. */
export function resolve(path: readonly string[], scope: Scope | undefined): Shape {
  if (!scope) return UNKNOWN;
  const name = path.at(-1) as string;
  const table = path.at(-2);
  if (table !== undefined) {
    const row = sourceNamed(table, scope)?.row;
    return row ? (findNamed(row.fields, name)?.shape ?? row.rest ?? UNKNOWN) : UNKNOWN;
  }
  const exact = scope.sources.findLast(({ row }) => row.fields.some((f) => f.name === name));
  for (const { row } of exact ? [exact] : scope.sources) {
    const field = findNamed(row.fields, name);
    if (field) return field.shape;
  }
  const outer = resolve(path, scope.outer);
  const rests = scope.sources.flatMap(({ row }) => row.rest ?? []);
  if (rests.length === 0) return outer;
  // The name may be a column that the map leaves out, or the outer query's.
  return restOf(outer === UNKNOWN ? rests : [...rests, outer]);
}

export function sourceNamed(name: string, scope: Scope | undefined): Source | undefined {
  return scope && (findNamed(scope.sources, name) ?? sourceNamed(name, scope.outer));
}

/** The shape of a column that may be any of these. */
export function restOf(shapes: readonly Shape[]): Shape {
  const unmapped = shapes.every((shape) => shape.assumed && !shape.numeric);
  const vaguest = shapes.find((shape) => shape.numeric === undefined) ?? shapes[0];
  return unmapped && vaguest ? vaguest : { ...UNKNOWN, ...roundingOf(shapes) };
}
