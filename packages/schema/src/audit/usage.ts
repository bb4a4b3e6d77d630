import { type Fixed, fixed } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import type { Column } from "../catalog.ts";
import { type Connection, select } from "../connection.ts";
import { tableSql } from "../names.ts";
import { exactValueSql, isFiniteSql, SHORTEST_FLOATS } from "../type-change.ts";

/**
 * What a column's values really use. An array counts as its elements.
 *
 * ```ts
 * declare const usage: Usage;
 * console.log(`numeric(${usage.digits + usage.scale},${usage.scale}) would hold them all`);
 * ```
 */
export interface Usage {
  /** The values that are not NULL. */
  readonly values: number;
  /** The most decimals of any, not counting trailing zeros. */
  readonly scale: number;
  /** The most digits before the point. */
  readonly digits: number;
  /** The greatest finite magnitude. */
  readonly largest: Fixed;
  readonly nan: number;
  readonly infinite: number;
  /** Whether only a sample of the rows was read. */
  readonly sampled: boolean;
}

const FIGURES: readonly (readonly [aggregate: string, of: (value: string) => string])[] = [
  ["sum", (value) => `(${value} is not null)::int4`],
  ["max", (value) => `min_scale(${value})`],
  ["max", (value) => `case when ${isFiniteSql(value)} then abs(${value}) end`],
  ["sum", (value) => `(${value} = 'NaN')::int4`],
  ["sum", (value) => `(abs(${value}) = 'Infinity')::int4`],
];

// A sample takes whole pages at random, so one of very few pages could well be empty.
const FEWEST_PAGES = 50;

/** Measures some columns of one table in a single pass, over about `sample` rows if given. */
export async function measure(
  connection: Connection,
  columns: readonly [Column, ...Column[]],
  sample: number | undefined,
): Promise<Usage[]> {
  const [table] = columns;
  const percent = sample === undefined ? 100 : await percentFor(connection, table, sample);
  const sampled = percent < 100;
  const values = columns.map(
    ({ name, type }, index) => `${exactValueSql(quoteName(name), type)} as c${index}`,
  );
  // One text for each column, since a select list has at most 1,664 entries.
  const figures = columns.map(({ type }, index) => {
    const parts = FIGURES.map(([aggregate, of]) => {
      const perRow = type.array
        ? `(select ${aggregate}(${of("e")}) from unnest(c${index}) e)`
        : of(`c${index}`);
      return `coalesce(${aggregate}(${perRow}), 0)`;
    });
    return `concat_ws(' ', ${parts.join(", ")}) as c${index}`;
  });
  // `offset 0` prints each float once rather than for each figure, but rules out a parallel sum.
  const once = columns.some(({ type }) => type.kind === "float") ? "offset 0" : "";
  const [row = {}] = await select<Record<string, string>>(
    connection,
    `${SHORTEST_FLOATS}; select ${figures.join(", ")} from (
       select ${values.join(", ")} from ${table.tableKind === "table" ? "only" : ""} ${tableSql(table)}
       ${sampled ? `tablesample system (${percent}) repeatable (0)` : ""} ${once}) t`,
  );
  return columns.map((_, index) => {
    const [count, scale, magnitude = "0", nan, infinite] = `${row[`c${index}`]}`.split(" ");
    const whole = /^[1-9]\d*/.exec(magnitude)?.[0] ?? "";
    return {
      values: Number(count),
      scale: Number(scale),
      digits: whole.length,
      largest: fixed(magnitude),
      nan: Number(nan),
      infinite: Number(infinite),
      sampled,
    };
  });
}

// As the planner does: today's pages at the density last measured, or at a guess if there is none.
async function percentFor(
  connection: Connection,
  { tableOid }: Column,
  sample: number,
): Promise<number> {
  const [row] = await select<{ rows: string; pages: string }>(
    connection,
    `select coalesce(sum(pages), 0)::text as pages, coalesce(sum(pages
              * case when relpages > 0 and reltuples > 0 then reltuples / relpages else 100 end), 0)::text as rows
     from pg_class, div(pg_relation_size(oid), current_setting('block_size')::int4) pages
     where oid = $1::oid or oid in (select relid from pg_partition_tree($1::oid))`,
    [tableOid],
  );
  return 100 * Math.max(sample / Number(row?.rows), FEWEST_PAGES / Number(row?.pages));
}
