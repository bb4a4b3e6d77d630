import { typeSteps } from "@pgfixed/sql/internal";
import { commentsSql, TARGET, USED } from "./catalog-sql.ts";

/** A check on the column, or a foreign key from it or to it. */
export interface Constraint {
  readonly label: string;
  readonly kind: "c" | "f";
  readonly table: string;
  /** As SQL. */
  readonly name: string;
  readonly bareName?: string;
  /** Without `NOT VALID`. */
  readonly definition: string;
  readonly validated: boolean;
  /** Where the table has yet to get it: from the column's `domain`, or to make the column `strict`. */
  readonly added?: "domain" | "strict";
  /** For a foreign key: on which of its sides the column is. */
  readonly outgoing?: boolean;
  readonly incoming?: boolean;
  /** For a foreign key: whether either of its tables is partitioned. */
  readonly partitioned?: boolean;
  /** For a foreign key: whether a second one can stand beside it while the table is in use. */
  readonly doubles?: boolean;
  readonly alterable: boolean;
  readonly comment?: string | null;
  readonly properties: readonly string[];
}

const DEFINITION = "regexp_replace(pg_get_constraintdef(k.oid), ' NOT VALID$', '')";
const PARTITIONED =
  "exists (select from pg_class where oid in (k.conrelid, k.confrelid) and relkind = 'p')";

/** The checks and foreign keys that tables declare themselves, parents first. */
export const CONSTRAINTS: string = `
  with ${TARGET}, ${USED}
  select case k.contype when 'c' then 'check ' else 'foreign key ' end || quote_ident(k.conname) as label,
    k.contype as kind, k.conrelid::regclass as table, quote_ident(k.conname) as name,
    ${DEFINITION} as definition, k.convalidated as validated, k.conname as "bareName",
    ${PARTITIONED} as partitioned,
    exists (select from target where attrelid = k.conrelid and attnum = any (k.conkey)) as outgoing,
    exists (select from target where attrelid = k.confrelid and attnum = any (k.confkey)) as incoming,
    k.confupdtype in ('a', 'r') and k.confdeltype in ('a', 'r', 'c') and not ${PARTITIONED} as doubles,
    pg_has_role(c.relowner, 'usage') as alterable, obj_description(k.oid, 'pg_constraint') as comment,
    ${commentsSql("k.tableoid", "k.oid")} as properties
  from pg_constraint k join pg_class c on c.oid = k.conrelid
  where (k.tableoid, k.oid) in (select classid, objid from used)
    and k.contype in ('c', 'f') and k.conislocal and k.conparentid = 0
  order by array_position($1::oid[], k.conrelid), k.conname`;

/** The rules of the column's domains, as checks for the table. Their definitions say `VALUE`. */
export const DOMAIN_RULES: string = `
  with chain as (
    select step.oid from pg_attribute, lateral ${typeSteps("atttypid")} step
    where attrelid = ($1::oid[])[1] and attname = $2
  ), rule as (
    select k.conname::text, ${DEFINITION} as definition, k.convalidated
    from chain join pg_constraint k on k.contypid = chain.oid and k.contype = 'c'
    union all
    select typname || '_not_null', 'CHECK ((VALUE IS NOT NULL))', true
    from chain join pg_type using (oid) where typnotnull
  )
  select 'domain check ' || quote_ident(conname) as label, 'c' as kind,
    ($1::oid[])[1]::regclass as table, quote_ident(($2 || '_' || conname)::name) as name, definition,
    convalidated as validated, 'domain' as added,
    true as alterable, '{}'::text[] as properties
  from rule order by conname`;

/** The statement that adds a constraint, leaving the rows unread unless it is `validated`. */
export function addConstraintSql(
  constraint: Pick<Constraint, "table" | "name" | "definition">,
  validated: boolean,
): string {
  const { table, name, definition } = constraint;
  return `alter table ${table} add constraint ${name} ${definition}${validated ? "" : " not valid"}`;
}

/** The statement that does `action` to a constraint. */
export function constraintSql(
  action: "drop" | "validate",
  { table, name }: Pick<Constraint, "table" | "name">,
): string {
  return `alter table ${table} ${action} constraint ${name}`;
}
