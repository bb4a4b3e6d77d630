import { type Fixed, fixed, type Numeric, type RoundingMode } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import type { Column } from "./catalog.ts";
import type { ColumnType } from "./column-type.ts";
import { select } from "./connection.ts";
import { tableSql } from "./names.ts";
import type { PinnedConnection } from "./pinned.ts";
import { exactValueSql, isDecimalTextSql, isFiniteSql, roundedSql } from "./type-change.ts";

// From the mildest up. A row of arrays counts once, under its worst element.
const PROBLEMS = ["notFinite", "rounds", "overflows", "invalid"] as const;
const MAX_SAMPLES = 5;

/**
 * Why a value would not arrive: it `rounds`, it `overflows` (as an infinity does any precision),
 * it is `invalid` text, or it is `notFinite`, which only a strict column refuses.
 *
 * ```ts
 * const problem: Problem = "rounds";
 * ```
 */
export type Problem = "rounds" | "overflows" | "invalid" | "notFinite";

/**
 * A row whose value would not arrive.
 *
 * ```ts
 * const sample: Sample = { key: "id=7", value: "1.005", becomes: "1.01", problem: "rounds" };
 * ```
 */
export interface Sample {
  /** The row's primary key, or its `ctid` where the table has none. */
  readonly key: string;
  readonly value: string;
  /** What a value that rounds would become. */
  readonly becomes: string | null;
  readonly problem: Problem;
}

/**
 * What a change of type would do to the rows that a column has now.
 *
 * ```ts
 * declare const survey: Survey;
 * console.log(`${survey.rounds} of ${survey.rows} rows, by ${survey.netDifference} in all`);
 * ```
 */
export interface Survey extends Readonly<Record<Problem, number>> {
  /** The rows that are not NULL. */
  readonly rows: number;
  /** The sum of new less old, over the values that round. */
  readonly netDifference: Fixed;
  /** Up to five rows of each problem, the worst problem first. */
  readonly samples: readonly Sample[];
}

/** The name by which a conversion refers to the stored value, or to one element of an array. */
export const STORED = "stored";

/** How one value is converted, as SQL over `STORED`. */
export interface Conversion {
  /** Whether the value can be read as a number at all. */
  readonly valid: string;
  /** Its exact `numeric` value. */
  readonly before: string;
  /** The `numeric` value that it becomes. */
  readonly after: string;
  /** Whether that is out of the new type's range, in terms of `before` and `after`. */
  readonly overflows: string;
}

/** Counts, with a few samples, the rows of `column` that `to` would not hold as they are. */
export function surveyColumn(
  connection: PinnedConnection,
  column: Column,
  to: Numeric,
  options: { minorUnits?: number | undefined; rounding?: RoundingMode | undefined } = {},
): Promise<Survey> {
  return survey(connection, column, exactConversion(STORED, column.type, to, options));
}

/** How `pgfixed migrate` converts `value`, which is SQL for one value or element of type `from`. */
export function exactConversion(
  value: string,
  from: ColumnType,
  to: Numeric,
  options: { minorUnits?: number | undefined; rounding?: RoundingMode | undefined },
): Conversion {
  const { minorUnits, rounding = "halfExpand" } = options;
  const before = exactValueSql(value, { ...from, array: false }, minorUnits);
  return {
    valid: from.kind === "text" ? isDecimalTextSql(value) : "true",
    before,
    after: to.scale === undefined ? before : roundedSql(before, to.scale, rounding),
    overflows: to.max ? `abs(after) > ${to.max}` : "false",
  };
}

/** As `surveyColumn`, for any conversion. One pass, and a short one for each problem found. */
export async function survey(
  connection: PinnedConnection,
  column: Column,
  conversion: Conversion,
): Promise<Survey> {
  const values = valuesSql(column, conversion);
  const from = `from ${tableSql(column)} t`;
  const present = `t.${quoteName(column.name)} is not null`;
  const perRow = column.type.array
    ? `select max(problem) as problem, sum(difference) as difference from (${values}) v`
    : values;
  const counts = PROBLEMS.map(
    (problem, rank) => `count(*) filter (where r.problem = ${rank})::text as "${problem}"`,
  );
  const [totals] = (await select(
    connection.on(column.tableOid),
    `select count(*)::text as rows, coalesce(sum(r.difference), 0)::text as net, ${counts}
     ${from}, lateral (${perRow}) r where ${present}`,
  )) as [Record<Problem | "rows" | "net", string>];

  const samples: Sample[] = [];
  let key: string | undefined;
  for (const problem of PROBLEMS.toReversed()) {
    const limit = Math.min(Number(totals[problem]), MAX_SAMPLES);
    if (limit === 0) continue;
    key ??= await keySql(connection, column);
    const rows = await select<Omit<Sample, "problem">>(
      connection.on(column.tableOid),
      `select ${key} as key, left(r.stored::text, 200) as value,
         ${problem === "rounds" ? "r.after" : "null"}::text as becomes
       ${from}, lateral (${values}) r
       where ${present} and r.problem = ${PROBLEMS.indexOf(problem)} limit ${limit}`,
    );
    samples.push(...rows.map((row) => ({ ...row, problem })));
  }
  return {
    rows: Number(totals.rows),
    rounds: Number(totals.rounds),
    overflows: Number(totals.overflows),
    invalid: Number(totals.invalid),
    notFinite: Number(totals.notFinite),
    netDifference: fixed(totals.net),
    samples,
  };
}

// One row for the value of table row `t`, or one for each element of its array.
function valuesSql(column: Column, { valid, before, after, overflows }: Conversion): string {
  const name = `t.${quoteName(column.name)}`;
  const source = column.type.array ? `unnest(${name})` : `(select ${name})`;
  const rank = (problem: Problem): number => PROBLEMS.indexOf(problem);
  // `offset 0` keeps the planner from pasting each conversion into every place that uses it.
  return `
    select stored, after,
      case when not valid then ${rank("invalid")}
           when before = 'NaN' and after = 'NaN' then ${rank("notFinite")}
           when ${overflows} then ${rank("overflows")}
           when after is distinct from before then ${rank("rounds")}
           when not ${isFiniteSql("before")} then ${rank("notFinite")} end as problem,
      case when after <> before and ${isFiniteSql("after - before")} and not (${overflows})
           then after - before end as difference
    from (select stored, ${valid} as valid,
                 case when ${valid} then ${before} end as before,
                 case when ${valid} then ${after} end as after
          from ${source} s (stored) where stored is not null offset 0) c`;
}

/** SQL for the key of table row `t`, as a sample shows it. */
export async function keySql(connection: PinnedConnection, column: Column): Promise<string> {
  const keys = await select<{ name: string; label: string }>(
    connection,
    `select a.attname::text as name, quote_literal(a.attname || '=') as label
     from pg_catalog.pg_index i
     join pg_catalog.pg_attribute a on a.attrelid = i.indrelid and a.attnum = any (i.indkey)
     where i.indrelid = $1::oid and i.indisprimary
       and pg_catalog.has_column_privilege(a.attrelid, a.attnum, 'select')
     order by array_position(i.indkey::int2[], a.attnum)`,
    [column.tableOid],
  );
  if (keys.length === 0) return "'ctid=' || t.ctid::text";
  return keys
    .map(({ name, label }) => `${label} || t.${quoteName(name)}::text`)
    .join(" || ', ' || ");
}
