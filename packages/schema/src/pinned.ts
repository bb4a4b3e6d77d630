import { quoteLiteral } from "@pgfixed/sql/internal";
import type { Connection } from "./connection.ts";

// Postgres takes the best match for a function or an operator from any schema on the search path,
// so a role that may create in one of them could have its own `abs(integer)` run with our caller's
// rights. All SQL of this package therefore either names `pg_catalog` throughout, by
// `catalogSql`, or runs under these settings.

/** The settings under which our SQL has one meaning. */
export const PINNED_SETTINGS: Readonly<Record<string, string>> = {
  search_path: "pg_catalog, pg_temp",
  // A float's text is its shortest exact one only under this setting, which is the default.
  extra_float_digits: "1",
  // These two govern how Postgres prints a definition, and reads it back.
  quote_all_identifiers: "off",
  standard_conforming_strings: "on",
};

/** A connection that runs each query under `PINNED_SETTINGS`, and leaves the session as it was. */
export interface PinnedConnection extends Connection {
  /** The same, for queries of one table's rows. See `tablePathSql`. */
  on(tableOid: string): Connection;
}

/**
 * SQL for the search path of a statement that reads or rewrites a table. Postgres then runs the
 * functions in the table's indexes, checks and policies, whose bodies may rely on the caller's path.
 * So a table that has such a function, and no other, also gets those of the caller's `schemas` in
 * which no third role has a namesake of a built-in function or operator.
 */
export function tablePathSql(table: string, schemas: string): string {
  return `array_to_string('pg_catalog'::text || array(
    with recursive tree (oid) as (
      select (${table})::oid union select inhrelid from tree join pg_inherits on inhparent = oid)
    select quote_ident(nspname) from unnest((${schemas})::name[]) with ordinality s (nspname, place)
    join pg_namespace n using (nspname)
    where nspname !~ '^pg_' and ${callsUserCodeSql("table tree")}
    and not exists (
      select from (select proowner from pg_proc where pronamespace = n.oid
          and proname in (select proname from pg_proc where pronamespace = 'pg_catalog'::regnamespace)
        union select oprowner from pg_operator where oprnamespace = n.oid) o (owner)
      join pg_roles r on r.oid = owner where not rolsuper and rolname <> current_user
        and owner <> (select relowner from pg_class where oid = (${table})::oid))
    order by place) || 'pg_temp'::text, ', ')`;
}

/** SQL for whether an index, a check or a policy of some tables calls what is not built in. */
export function callsUserCodeSql(tables: string): string {
  return `exists (select from pg_depend a join pg_depend b using (classid, objid)
      where a.refclassid = 'pg_class'::regclass and a.refobjid in (${tables})
        and b.refclassid in ('pg_proc'::regclass, 'pg_operator'::regclass)
        and classid = any ('{pg_class,pg_constraint,pg_policy,pg_statistic_ext}'::regclass[]))`;
}

/** SQL for the schemas on the search path, as the text of an array. */
export const SCHEMAS = "pg_catalog.current_schemas(false)::pg_catalog.text";

/** SQL for a list of calls that give each pinned setting the value `valueSql(name)`. */
function setEachSql(valueSql: (name: string) => string, prefix = ""): string {
  return Object.keys(PINNED_SETTINGS)
    .map((name) => `pg_catalog.set_config('${prefix}${name}', ${valueSql(name)}, true)`)
    .join(", ");
}

/** The statement that pins the settings until the transaction ends. */
export const PIN: string = `select ${setEachSql((name) => `'${PINNED_SETTINGS[name]}'`)}`;

const SAVE = `select ${setEachSql((name) => `pg_catalog.current_setting('${name}')`, "pgfixed.")},
  pg_catalog.set_config('pgfixed.schemas', ${SCHEMAS}, true)`;
const RESTORE = `select ${setEachSql((name) => `pg_catalog.current_setting('pgfixed.${name}')`)}`;

/**
 * `connection`, for queries that only read. Each goes in one message with its settings, so this is
 * safe on a pool, behind a pooler and inside the caller's transaction.
 */
export function pinned(connection: Connection): PinnedConnection {
  const after = (...setup: string[]): Connection => ({
    async query(text, values) {
      // A message of several statements takes no parameters.
      const query = values
        ? text.replace(/\$(\d+)/g, (_, place) => quoteLiteral(`${values[place - 1]}`))
        : text;
      const results = [await connection.query([...setup, query, RESTORE].join(";\n"))].flat();
      return { rows: results.at(-2)?.rows ?? [] };
    },
  });
  return {
    ...after(SAVE, PIN),
    on(tableOid) {
      const path = tablePathSql(quoteLiteral(tableOid), "current_setting('pgfixed.schemas')");
      return after(SAVE, PIN, `select set_config('search_path', ${path}, true)`);
    },
  };
}
