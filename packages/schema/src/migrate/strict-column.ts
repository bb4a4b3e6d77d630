import type { BoundedNumeric } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import {
  columnCheck,
  columnCheckName,
  parseColumnCheck,
  quoteLiteral,
  strictCheck,
} from "@pgfixed/sql/internal";
import type { Column } from "../catalog.ts";
import { DOMAIN_MARK } from "../catalog-queries.ts";
import type { Constraint } from "./constraints.ts";
import type { Change } from "./request.ts";
import type { Session } from "./session.ts";
import { doSql } from "./sql-text.ts";
import type { Job, State } from "./state.ts";
import type { Table } from "./tables.ts";

// A strict column is a bare `numeric` under a check, which is either its table's or its domain's.
// Each such domain serves one column. Postgres rewrites a table to add a column whose domain has a
// check, so the online route could not use one that is in service.

/** The new domain's name as SQL, if the column is to have one. */
export function domainSql({ schema, domain }: State): string | undefined {
  return domain === null ? undefined : `${quoteName(schema)}.${quoteName(domain)}`;
}

/** The column's new type as SQL. */
export function newTypeSql({ state, change: { to, target } }: Job): string {
  const element = domainSql(state) ?? (target.check === undefined ? to.sql : "numeric");
  return element + (target.array ? "[]" : "");
}

/** The statements that make the domain, as yet without its check. */
export function createDomainSql({ state }: Job, table: Table): string[] {
  const domain = domainSql(state);
  if (!domain) return [];
  return [
    `create domain ${domain} as numeric`,
    `comment on domain ${domain} is ${quoteLiteral(DOMAIN_MARK)}`,
    ...(table.mine ? [] : [`alter domain ${domain} owner to ${table.owner}`]),
  ];
}

/** The statement that makes the domain strict. Validating it blocks writes to its columns' tables. */
export function constrainDomainSql({ state, change }: Job, validated: boolean): string[] {
  const domain = domainSql(state);
  if (!domain) return [];
  const check = strictCheck(change.to as BoundedNumeric);
  return [`alter domain ${domain} add check (${check})${validated ? "" : " not valid"}`];
}

/** The table's check that makes the column strict, if it is to have one. */
export function newStrictCheck({ to, target }: Change, table: Table): Constraint[] {
  if (target.check === undefined) return [];
  const name = /^[a-z_]\w*$/.test(target.check) ? target.check : quoteName(target.check);
  const definition = `check (${columnCheck(table.column, to as BoundedNumeric, target.array)})`;
  const fixed = { kind: "c", added: "strict", validated: true, alterable: true } as const;
  return [
    { ...fixed, label: `check ${name}`, table: table.name, name, definition, properties: [] },
  ];
}

/**
 * Whether a check belongs to the column's old type: it makes the column strict, or did so until
 * another tool gave the column a precision.
 */
export function isOldStrictCheck({ bareName, definition }: Constraint, column: Column): boolean {
  const enforced = parseColumnCheck(definition, column.name);
  return (
    !!enforced && [column.type.check, columnCheckName(column.name, enforced)].includes(bareName)
  );
}

/** The statement that drops the domain which an earlier migration gave the column, if it has one. */
export async function dropOldDomainSql(session: Session, column: Column): Promise<string[]> {
  const rows = await session.records<{ domain: string }>(
    `select d.oid::regtype as domain from pg_attribute a
     join pg_type d on a.atttypid in (d.oid, d.typarray) and d.typtype = 'd'
     where a.attrelid = $1::oid and a.attname = $2
       and obj_description(d.oid, 'pg_type') = $3 and pg_has_role(d.typowner, 'usage')`,
    [column.tableOid, column.name, DOMAIN_MARK],
  );
  const unlessInUse = "exception when dependent_objects_still_exist then null;";
  return rows.map(({ domain }) => doSql(`begin drop domain ${domain}; ${unlessInUse} end`));
}
