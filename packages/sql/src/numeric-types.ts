import type { Numeric } from "@pgfixed/core";
import { catalogSql, seldom } from "./catalog-sql.ts";
import { parseStrictCheck } from "./strict-domain.ts";
import { numericFromTypmod } from "./typmod.ts";

/**
 * A subquery that walks from a type down through its domains and arrays, with a row for each step:
 * `oid`, the `typmod` in force, `is_array`, the domains' `checks` so far, one to a line, and `depth`.
 * The arguments are SQL, and may name columns of an outer query. Each step is an index lookup.
 * The limits change nothing. They tell the planner how little work this is, so that it uses no JIT.
 */
export function typeSteps(oid: string, typmod = "-1"): string {
  return catalogSql`(
    with recursive step (oid, typmod, is_array, checks, depth) as (
      select ${oid}, ${typmod}, false, ''::text collate pg_catalog."C", 0
      union all
      select case when inner_type.typtype = 'd' then typbasetype else typelem end,
             greatest(step.typmod, typtypmod),
             step.is_array or inner_type.typtype <> 'd',
             concat_ws(chr(10), (
               select string_agg(pg_get_constraintdef(k.oid), chr(10) order by k.conname)
               from pg_constraint k where k.contypid = step.oid and k.contype = 'c'
             ), step.checks),
             step.depth + 1
      from (table step limit 1) step, lateral (
        select typtype, typcategory, typbasetype, typelem, typtypmod
        from pg_type where pg_type.oid = step.oid limit 1
      ) inner_type
      where inner_type.typtype = 'd' or inner_type.typcategory = 'A'
    )
    table step)`;
}

/** A subquery for the last of `typeSteps`: the type that is neither a domain nor an array. */
export function baseType(oid: string, typmod = "-1"): string {
  return `(select * from ${typeSteps(oid, typmod)} step order by depth desc limit 1)`;
}

/**
 * A query for every type that holds NUMERIC values: `numeric`, and domains and arrays over it at
 * any depth. Its rows are `NumericTypeRow`s. Join its `oid` to `pg_attribute.atttypid`.
 */
export const NUMERIC_TYPES_QUERY: string = catalogSql`
  with numeric_type as materialized (
    select candidate.id::int8::text as oid, base.typmod, base.is_array, base.checks
    from (
      select unnest(array[oid, typarray]) from pg_type where oid = 1700::oid or typtype = 'd'
    ) candidate (id), lateral ${baseType("candidate.id")} base
    where base.oid = 1700::oid and ${seldom("candidate.id::pg_catalog.int8")}
  )
  table numeric_type`;

/** A row of `NUMERIC_TYPES_QUERY`, in types that every driver reads alike. */
export interface NumericTypeRow {
  readonly oid: string;
  readonly typmod: number;
  readonly is_array: boolean;
  readonly checks: string;
}

/** What a column holds, once domains are seen through. */
export interface ResolvedNumeric {
  readonly type: Numeric;
  readonly array: boolean;
  /** Whether the server refuses, rather than rounds, what does not fit `type`. */
  readonly strict: boolean;
}

/** Resolves a column from its type's row and its own `atttypmod`. */
export function resolveNumeric(row: NumericTypeRow, columnTypmod = -1): ResolvedNumeric {
  const typmod = Math.max(row.typmod, columnTypmod);
  const enforced =
    typmod < 0 ? row.checks.split("\n").map(parseStrictCheck).findLast(Boolean) : undefined;
  return { type: enforced ?? numericFromTypmod(typmod), array: row.is_array, strict: !!enforced };
}
