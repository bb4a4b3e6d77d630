import { type Fixed, fixed } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import type { Column } from "../catalog.ts";
import { select } from "../connection.ts";
import { tableSql } from "../names.ts";
import type { PinnedConnection } from "../pinned.ts";
import { exactValueSql, isFiniteSql } from "../type-change.ts";

/**
 * What a column's values really use. An array counts as its elements, and a range as its bounds.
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

/** The rows of a table that an audit reads. */
export interface Rows {
  readonly tableOid: string;
  /** The `from` item for them, under an alias. */
  from(alias: string): string;
  readonly sampled: boolean;
}

/** All the rows of a column's table, or about `sample` of them. */
export async function rowsOf(
  connection: PinnedConnection,
  table: Column,
  sample: number | undefined,
): Promise<Rows> {
  const percent = sample === undefined ? 100 : await percentFor(connection, table, sample);
  const name = `${table.tableKind === "table" ? "only " : ""}${tableSql(table)}`;
  const some = percent < 100 ? ` tablesample system (${percent}) repeatable (0)` : "";
  return {
    tableOid: table.tableOid,
    from: (alias) => `${name} ${alias}${some}`,
    sampled: percent < 100,
  };
}

/** Measures some columns of one table in a single pass. `ranges` has SQL for the bounds of ranges. */
export async function measure(
  connection: PinnedConnection,
  columns: readonly Column[],
  { tableOid, from, sampled }: Rows,
  ranges: ReadonlyMap<Column, string>,
): Promise<Usage[]> {
  const values = columns.map(
    (column, index) =>
      `${ranges.get(column) ?? exactValueSql(quoteName(column.name), column.type)} as c${index}`,
  );
  // One text for each column, since a select list has at most 1,664 entries.
  const figures = columns.map((column, index) => {
    const parts = FIGURES.map(([aggregate, of]) => {
      const perRow =
        column.type.array || ranges.has(column)
          ? `(select ${aggregate}(${of("e")}) from unnest(c${index}) e)`
          : of(`c${index}`);
      return `coalesce(${aggregate}(${perRow}), 0)`;
    });
    return `concat_ws(' ', ${parts.join(", ")}) as c${index}`;
  });
  // `offset 0` prints each float once rather than for each figure, but rules out a parallel sum.
  const once = columns.some((column) => column.type.kind === "float" || ranges.has(column))
    ? "offset 0"
    : "";
  const [row = {}] = await select<Record<string, string>>(
    connection.on(tableOid),
    `select ${figures.join(", ")} from (
       select ${values.join(", ")} from ${from("source")} ${once}) t`,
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
  connection: PinnedConnection,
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
