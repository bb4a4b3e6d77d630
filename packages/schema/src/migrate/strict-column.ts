import type { BoundedNumeric } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import { quoteLiteral, strictCheck } from "@pgfixed/sql/internal";
import type { Blueprint } from "./blueprint.ts";
import type { Session } from "./session.ts";
import type { State } from "./state.ts";

// Each strict column has a domain of its own. Postgres rewrites a table to add a column whose
// domain has a check, so the online route could not use one that is in service.

/** The comment by which a later migration knows that it may drop the domain. A stored format. */
const MARK = "A strict column's type, made by pgfixed.";

/** The new domain's name as SQL, if the column is to be strict. */
export function domainSql({ schema, domain }: State): string | undefined {
  return domain === null ? undefined : `${quoteName(schema)}.${quoteName(domain)}`;
}

/** The column's new type as SQL. */
export function newTypeSql({ state, change }: Blueprint): string {
  return (domainSql(state) ?? change.to.sql) + (change.target.array ? "[]" : "");
}

/** The statements that make the domain, as yet without its check. */
export function createDomainSql({ state, tables: [table] }: Blueprint): string[] {
  const domain = domainSql(state);
  if (!domain) return [];
  return [
    `create domain ${domain} as numeric`,
    `comment on domain ${domain} is ${quoteLiteral(MARK)}`,
    ...(table.mine ? [] : [`alter domain ${domain} owner to ${table.owner}`]),
  ];
}

/** The statement that makes the domain strict. Validating it blocks writes to its columns' tables. */
export function constrainDomainSql({ state, change }: Blueprint, validated: boolean): string[] {
  const domain = domainSql(state);
  if (!domain) return [];
  const check = strictCheck(change.to as BoundedNumeric);
  return [`alter domain ${domain} add check (${check})${validated ? "" : " not valid"}`];
}

/** The statement that drops the domain which an earlier migration gave the column, if it has one. */
export async function dropOldDomainSql(session: Session): Promise<string[]> {
  const rows = await session.records<{ domain: string }>(
    `select d.oid::regtype as domain from pg_attribute a
     join pg_type d on a.atttypid in (d.oid, d.typarray) and d.typtype = 'd'
     where a.attrelid = $1::oid and a.attname = $2
       and obj_description(d.oid, 'pg_type') = $3 and pg_has_role(d.typowner, 'usage')`,
    [session.column.tableOid, session.column.name, MARK],
  );
  const unlessInUse = "exception when dependent_objects_still_exist then null;";
  return rows.map(
    ({ domain }) => `do ${quoteLiteral(`begin drop domain ${domain}; ${unlessInUse} end`)}`,
  );
}
