// Wraps the dialect's builder of relational queries, because it sends nested rows as JSON, where a
// NUMERIC becomes a float. Drizzle 1 casts a column to text by itself, but not every extra.
import { SQL, type SQLWrapper, sql } from "drizzle-orm";
import { decoderOf, mentionsFixed, textOf } from "./chunks.ts";
import { asText, contentsOf } from "./column.ts";
import { is } from "./is.ts";
import { wrapMethod } from "./wrap-method.ts";

type Given<T> = T | ((...args: unknown[]) => T);

/** One level of a query in Drizzle 0.45. */
interface Level {
  readonly queryConfig: true | { readonly extras?: Given<Record<string, SQL.Aliased>> };
  readonly nestedQueryRelation?: unknown;
}

interface BuiltLevel {
  readonly sql: SQL;
  readonly selection: readonly { tsKey: string; field: unknown; isJson: boolean }[];
}

/** One level of a query in Drizzle 1. */
interface CollectedLevel {
  readonly queryConfig?: true | { readonly extras?: Record<string, Given<SQLWrapper | undefined>> };
  readonly nested?: boolean;
}

export function hookRelations(prototype: object): void {
  wrapMethod(prototype, "buildRelationalQueryWithoutPK", buildLevel);
  wrapMethod(prototype, "collectRelationalQuery", collectLevel);
}

function buildLevel(dialect: unknown, [level]: [Level], build: (level: Level) => BuiltLevel) {
  let { queryConfig } = level;
  let extras: Record<string, SQL.Aliased> = {};
  if (queryConfig !== true && queryConfig.extras) {
    const given = queryConfig.extras;
    queryConfig = { ...queryConfig, extras: (...args) => (extras = evaluate(given, args)) };
  }
  const built = build.call(dialect, { ...level, queryConfig });

  let cells: unknown[] | undefined;
  built.selection.forEach(({ tsKey, field, isJson }, index) => {
    if (isJson) return;
    const extra = is(field, SQL.Aliased) ? extras[tsKey] : undefined;
    const decoder = decoderOf(extra ?? field);
    const isFixed = !!contentsOf(decoder);
    // Drizzle drops an extra's decoder when it aliases the columns in it.
    if (isFixed && is(field, SQL.Aliased)) field.sql.mapWith(decoder as never);
    if (!level.nestedQueryRelation || !(isFixed || (extra && mentionsFixed(extra)))) return;
    cells ??= jsonCells(built.sql) ?? [];
    // Every other cell is a comma.
    const cell = cells[2 * index];
    cells[2 * index] = isFixed ? asText(cell) : numericAsText(cell);
  });
  return built;
}

function collectLevel(
  dialect: unknown,
  [level, into]: [CollectedLevel, unknown],
  collect: (level: CollectedLevel, into: unknown) => unknown,
): unknown {
  const { queryConfig, nested } = level;
  if (!nested || queryConfig === true || !queryConfig?.extras) {
    return collect.call(dialect, level, into);
  }
  const extras = Object.entries(queryConfig.extras).map(([key, given]) => [
    key,
    (...args: unknown[]) => {
      const extra = evaluate(given, args)?.getSQL();
      const decoder = decoderOf(extra) as never;
      const contents = contentsOf(decoder);
      if (contents) return contents.array ? asText(extra).mapWith(decoder) : extra;
      return extra && mentionsFixed(extra) ? numericAsText(extra).mapWith(decoder) : extra;
    },
  ]);
  const exact = { ...queryConfig, extras: Object.fromEntries(extras) };
  return collect.call(dialect, { ...level, queryConfig: exact }, into);
}

function evaluate<T>(given: Given<T>, args: unknown[]): T {
  return typeof given === "function" ? (given as (...args: unknown[]) => T)(...args) : given;
}

/** Gives a NUMERIC as a string, as it would come at the top level, and leaves any other type. */
function numericAsText(value: unknown): SQL {
  // The inner `case` has the value's type, with a domain seen through, and is never evaluated.
  const type = sql`pg_typeof(case when false then ${value} end)`;
  const isNumeric = sql`${type} in ('numeric'::regtype, 'numeric[]'::regtype)`;
  return sql`case when ${isNumeric} then to_json(${asText(value)}) else to_json(${value}) end`;
}

/** The arguments of the first `json_build_array`, which is that of the level's own row. */
function jsonCells(chunk: unknown): unknown[] | undefined {
  if (!is(chunk, SQL)) return undefined;
  const [head, cells] = chunk.queryChunks;
  if (textOf(head) === "json_build_array(" && is(cells, SQL)) return cells.queryChunks;
  for (const part of chunk.queryChunks) {
    const found = jsonCells(part);
    if (found) return found;
  }
  return undefined;
}
