import { abortMigration, migrate, migrateColumns, planMigration } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, afterEach } from "vitest";

const OURS = "n.nspname !~ '^pg_|^information_schema$'";

// What pg_dump would show, less the types and order of columns and the mark of a conversion, from
// Postgres's own printers.
// `pg_attver` is a stamp that the server renews by itself, and nobody can set.
const DEFINITIONS = `
  with rel as (select c.* from pg_class c join pg_namespace n on n.oid = relnamespace where ${OURS})
  select concat_ws(' | ', oid::regclass, relkind, relowner::regrole, reloptions, relispopulated,
    (select array_agg(a::text order by a::text) from unnest(coalesce(relacl, acldefault('r', relowner))) a),
    obj_description(oid, 'pg_class'), pg_get_viewdef(oid), pg_get_indexdef(oid),
    (select inhparent::regclass from pg_inherits where inhrelid = rel.oid),
    (select (indisvalid, indisclustered, indisreplident) from pg_index where indexrelid = rel.oid)) line
  from rel
  union all
  select concat_ws(' | ', attrelid::regclass, attname, attnotnull, attacl,
    array(select o from unnest(attoptions) o where o !~ '^pg_attver='),
    nullif(attstattarget, -1),
    nullif(regexp_replace(col_description(attrelid, attnum), '[[:space:]]?pgfixed 1: converted.*', ''), ''),
    pg_get_expr(adbin, adrelid))
  from pg_attribute join rel on rel.oid = attrelid and relkind not in ('i', 'I')
  left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum) where attnum > 0 and not attisdropped
  union all
  select concat_ws(' | ', conrelid::regclass, conname, conislocal, pg_get_constraintdef(k.oid),
    obj_description(k.oid, 'pg_constraint')) from pg_constraint k join rel on rel.oid = conrelid
  union all
  select concat_ws(' | ', pg_get_triggerdef(g.oid), tgenabled, obj_description(g.oid, 'pg_trigger'))
  from pg_trigger g where not tgisinternal
  union all select p::text from pg_policies p
  union all select definition from pg_rules where schemaname <> 'pg_catalog'
  union all select pg_get_statisticsobjdef(oid) from pg_statistic_ext
  union all
  select 'function ' || proname from pg_proc join pg_namespace n on n.oid = pronamespace where ${OURS}
  union all
  select 'domain ' || typname from pg_type join pg_namespace n on n.oid = typnamespace
  where typtype = 'd' and ${OURS}
  order by 1`;

/** The two routes that convert rows. */
export const ROUTES = [
  { route: "rewrite", online: false },
  { route: "online", online: true },
];

/** A database that is emptied after each test, and the calls on one connection to it. */
export async function migrationDatabase() {
  const db = await testDatabase();
  const clients = [];
  const roles = [];
  const connect = async () => {
    const client = new pg.Client({ connectionString: db.url });
    client.on("error", () => {});
    clients.push(client);
    await client.connect();
    return client;
  };
  const client = await connect();

  afterEach(async () => {
    await Promise.all(clients.splice(1).map((other) => other.end()));
    await client.query("rollback");
    await client.query("discard all");
    await db.query(`drop schema if exists ${db.schema}, api cascade; create schema ${db.schema}`);
    for (const role of roles.splice(0)) await db.query(`drop owned by ${role}; drop role ${role}`);
  });
  afterAll(() => client.end());

  const column = async (text) => (await db.query(text)).map((row) => Object.values(row)[0]);
  return {
    ...db,
    client,
    connect,
    column,
    plan: (name, options) => planMigration(client, name, options),
    migrate: (name, options) => migrate(client, name, options),
    migrateColumns: (names, options) => migrateColumns(client, names, options),
    abort: (name) => abortMigration(client, name),
    definitions: () => column(DEFINITIONS),
    amounts: (table = "entry") => column(`select amount::text from ${table} order by id`),
    async type(table = "entry") {
      const [type] = await column(
        `select format_type(atttypid, atttypmod) from pg_attribute
         where attrelid = '${table}'::regclass and attname = 'amount'`,
      );
      return type;
    },
    /** `entry (id, amount)`, with the values in order from id 1. */
    async entries(type, values) {
      await db.query(`create table entry (id serial primary key, amount ${type})`);
      for (const value of values) await db.query("insert into entry (amount) values ($1)", [value]);
    },
    /** A role with no rights but to use the schema. */
    async role() {
      const name = `pgfixed_role_${crypto.randomUUID().slice(0, 8)}`;
      await db.query(`create role ${name}; grant all on schema ${db.schema} to ${name}`);
      roles.push(name);
      return name;
    },
  };
}

/** An `onProgress` that runs `action` once, as the phase begins. */
export function at(phase, action) {
  let waiting = true;
  return async (progress) => {
    if (progress.phase !== phase || !waiting) return;
    waiting = false;
    await action();
  };
}

/** An `onProgress` that stops the run as the phase begins. */
export const stopAt = (phase) => at(phase, () => Promise.reject(new Error("stopped")));
