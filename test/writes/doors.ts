// Each way in which a statement reaches the database. A door takes a text and its values, and gives
// `undefined` for a statement that it has no way to say.
import { numeric } from "@pgfixed/core";
import { fixedColumn, withFixed as fixedDrizzle } from "@pgfixed/drizzle";
import { FixedPlugin, fixedDialect } from "@pgfixed/kysely";
import { fixedTypes, withFixed } from "@pgfixed/pg";
import { withFixed as fixedPostgres } from "@pgfixed/postgres-js";
import { PrismaPg } from "@prisma/adapter-pg";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { customType, pgSchema, pgTable } from "drizzle-orm/pg-core";
import { Kysely, sql as kyselySql, PostgresDialect } from "kysely";
import pg from "pg";
import postgres from "postgres";
import { afterAll } from "vitest";
import { PrismaClient } from "../conformance/prisma/generated/client/client.ts";
import { fixedExtension } from "../conformance/prisma/generated/fixed/index.ts";

/** The doors to a database. Those that are `guarded` see its catalog; the others only declarations. */
export async function doorsTo(db) {
  const pools = [];
  const pool = (config) =>
    pools[pools.push(new pg.Pool({ connectionString: db.url, max: 2, ...config })) - 1];
  const js = fixedPostgres(postgres(db.url, { max: 1, onnotice() {} }));
  afterAll(() => Promise.all([js.end(), ...pools.map((each) => each.end())]));

  const { map, tables } = await declarations(db);
  const kyselyOn = (dialect) => new Kysely({ dialect, plugins: [new FixedPlugin(map)] });
  const guarded = withFixed(pool());
  const kysely = kyselyOn(new PostgresDialect({ pool: withFixed(pool()) }));
  const plugin = kyselyOn(
    fixedDialect(new PostgresDialect({ pool: pool({ types: fixedTypes() }) })),
  );
  const orm = fixedDrizzle(drizzle({ client: pool() }));
  const prisma = new PrismaClient({ adapter: new PrismaPg(withFixed(pool())) }).$extends(
    fixedExtension,
  );

  const kyselyUpdate = (on) =>
    simpleUpdate(kyselySql, (table, column, value, where) =>
      on.updateTable(table).set(column, value).where(where).execute(),
    );
  const drizzleUpdate = simpleUpdate(drizzleSql, (table, column, value, where) =>
    orm
      .update(tables[table])
      .set({ [column]: value })
      .where(where),
  );
  const viaKysely = (on) => (text, values) => template(kyselySql, text, values).execute(on);
  return [
    { name: "pg", guarded: true, run: (text, values) => guarded.query(text, values) },
    {
      name: "postgres.js",
      guarded: true,
      run: (text, values) => js.unsafe(text, values.map(asJson)),
    },
    { name: "Kysely's sql", guarded: true, run: viaKysely(kysely) },
    { name: "Kysely's builder", guarded: true, run: kyselyUpdate(kysely) },
    { name: "Kysely's sql on a plain pool", run: viaKysely(plugin) },
    { name: "Kysely's builder on a plain pool", run: kyselyUpdate(plugin) },
    {
      name: "Drizzle's execute",
      guarded: true,
      run: (text, values) => orm.execute(template(drizzleSql, text, values)),
    },
    { name: "Drizzle's builder", guarded: true, run: drizzleUpdate },
    {
      name: "Prisma's raw SQL",
      guarded: true,
      run: (text, values) => prisma.$executeRawUnsafe(text, ...values),
    },
  ];
}

// postgres.js would send the text of a document as a JSON string.
const asJson = (value) =>
  /^\[\{/.test(value) ? { toJSON: () => JSON.parse(value, keepDigits) } : value;
const keepDigits = (_, value, { source }) =>
  typeof value === "number" ? JSON.rawJSON(source) : value;

function template(sql, text, values) {
  const bind = (value) => (sql.param ? sql.param(value) : sql.val(value));
  const parts = text
    .split(/\$(\d+)/)
    .map((part, index) => (index % 2 ? bind(values[part - 1]) : sql.raw(part)));
  return sql.join(parts, sql.raw(""));
}

function simpleUpdate(sql, run) {
  return (text, values) => {
    const [, table, column, value, where] =
      /^update ([\w.]+) set (\w+) = (.*) where (id [^()]*(?:\([\d, ]+\))?)$/.exec(text) ?? [];
    const nested = value?.replace(/\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g, "");
    if (!table || /,| from |;/.test(nested) || / returning /.test(where)) return undefined;
    return run(table, column, template(sql, value, values), template(sql, where, values));
  };
}

/** What a team would declare of the tables: Kysely's map, and Drizzle's tables. */
async function declarations(db) {
  const columns = await db.query(`
    select n.nspname as schema, c.relname as table, a.attname as name, format_type(
      coalesce(nullif(t.typbasetype, 0), a.atttypid), greatest(a.atttypmod, t.typtypmod)) as type
    from pg_attribute a join pg_class c on c.oid = a.attrelid join pg_type t on t.oid = a.atttypid
    join pg_namespace n on n.oid = c.relnamespace
    where n.nspname in (current_schema(), 'billing') and c.relkind in ('r', 'p', 'v') and a.attnum > 0`);
  const [map, tables] = [{}, {}];
  const keyOf = ({ schema, table }) => (schema === "billing" ? `billing.${table}` : table);
  for (const [key, list] of Object.entries(Object.groupBy(columns, keyOf))) {
    const declared = {};
    for (const { name, type } of list) {
      const [isNumeric, p, s, array] = /^numeric(?:\((\d+),(\d+)\))?(\[\])?$/.exec(type) ?? [];
      if (isNumeric) map[key] = { ...map[key], [name]: p ? numeric(+p, +s) : numeric() };
      const column = isNumeric
        ? fixedColumn(p ? { precision: +p, scale: +s } : undefined)
        : customType({ dataType: () => type })();
      declared[name] = array ? column.array() : column;
    }
    const [{ schema, table }] = list;
    tables[key] = (schema === "billing" ? pgSchema(schema).table : pgTable)(table, declared);
  }
  return { map, tables };
}
