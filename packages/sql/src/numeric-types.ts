import type { Numeric } from "@pgfixed/core";
import { parseStrictCheck } from "./strict-domain.ts";
import { numericFromTypmod } from "./typmod.ts";

/**
 * A query for every type that holds NUMERIC values: `numeric`, and domains and arrays over it at
 * any depth. Its rows are `NumericTypeRow`s. Join its `oid` to `pg_attribute.atttypid`.
 */
export const NUMERIC_TYPES_QUERY = `
  with recursive numeric_type (oid, typmod, is_array, checks) as (
    select 1700::oid, -1, false, '{}'::text[]
    union all
    select t.oid,
           greatest(t.typtypmod, base.typmod),
           base.is_array or t.typtype <> 'd',
           base.checks || array(
             select pg_catalog.pg_get_constraintdef(c.oid) from pg_catalog.pg_constraint c
             where c.contypid = t.oid and c.contype = 'c')
    from numeric_type base
    join pg_catalog.pg_type t
      on base.oid = case when t.typtype = 'd' then t.typbasetype else t.typelem end
  )
  select oid::int8::text as oid, typmod, is_array, array_to_string(checks, chr(10)) as checks
  from numeric_type`;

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
