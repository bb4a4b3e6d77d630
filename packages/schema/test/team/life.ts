// A team's life, told once for every migration tool: a table of old types goes to numeric(19,4) in
// production, in staging and in a fresh database, by one migration file.
import { checkMigrations, migrateColumns, migrationScript } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect } from "vitest";
import { poolOn } from "../project.ts";

// Postgres's own printers. The online route moves columns, so they are in the order of their names.
const SCHEMA = `
  select concat_ws(' ', attname, format_type(atttypid, atttypmod), attnotnull,
    pg_get_expr(adbin, adrelid), col_description(attrelid, attnum)) as line
  from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where attrelid = 'entry'::regclass and attnum > 0 and not attisdropped
  union all select conname || ' ' || pg_get_constraintdef(oid) from pg_constraint where conrelid = 'entry'::regclass
  union all select pg_get_indexdef(indexrelid) from pg_index where indrelid = 'entry'::regclass
  union all select proname from pg_proc where proname ~ '^pgfixed'
  order by 1`;

const ROWS = `insert into entry (id, amount_cents, price, fee, rate) values
  (1, 1999, 12345678901234.56, 12.34, 0.1234), (2, -5, 0.1, null, 123456789012345.6789)`;
const CONVERTED = [
  { amount_cents: "19.9900", price: "12345678901234.5600", fee: "12.3400", rate: "0.1234" },
  { amount_cents: "-0.0500", price: "0.1000", fee: null, rate: "123456789012345.6789" },
];

/** The four databases of a team. Where the role may not create databases, they are schemas. */
export async function environments() {
  const open = async () => {
    const db = await testDatabase();
    return { ...db, pool: poolOn(db.url) };
  };
  return {
    laptop: await open(),
    production: await open(),
    staging: await open(),
    fresh: await open(),
  };
}

/**
 * `tool` has the project's files:
 * - `begin()` declares the old types, and writes the first migration.
 * - `change(strict, sql)` declares the new types, and commits `sql` as the second.
 * - `deploy(db)` runs the pending migrations.
 * - `nextDiff(db)` gives the SQL that the tool would now write for a database.
 */
export async function liveThrough(all, tool, strict) {
  const { laptop, production, staging, fresh } = all;
  for (const db of Object.values(all)) {
    await db.query(
      `drop schema if exists drizzle, ${db.schema} cascade; create schema ${db.schema}`,
    );
  }
  await tool.begin();
  for (const db of [laptop, production, staging]) await tool.deploy(db);
  for (const db of [production, staging]) await db.query(ROWS);

  const options = { to: "numeric(19,4)", ...(strict && { strictBy: "check" }) };
  const calls = [
    [["entry.amount_cents"], { ...options, minorUnits: 2 }],
    [["entry.price", "entry.fee", "entry.rate"], options],
  ];
  let sql = "";
  for (const call of calls) sql += (await migrationScript(laptop.pool, ...call)).sql;
  await tool.change(strict, sql);

  for (const [columns, each] of calls) {
    await migrateColumns(production.pool, columns, { ...each, online: true });
  }
  if (tool.migrations) {
    for (const db of [undefined, production, staging, fresh]) {
      const { ok, findings } = await checkMigrations([tool.migrations], { connection: db?.pool });
      expect([ok, findings.length]).toEqual([true, 4]);
    }
  }
  for (const db of [production, staging, fresh]) await tool.deploy(db);

  const schema = await fresh.query(SCHEMA);
  expect(
    schema.filter(({ line }) => line.includes(strict ? "_numeric_19_4" : "numeric(19,4)")),
  ).toHaveLength(4);
  for (const db of [production, staging]) {
    expect(await db.query(SCHEMA)).toEqual(schema);
    expect(await db.query("select amount_cents, price, fee, rate from entry order by id")).toEqual(
      CONVERTED,
    );
  }
  for (const db of [production, staging, fresh]) {
    expect(await tool.nextDiff(db)).toBe("");
    expect(await db.query(SCHEMA)).toEqual(schema);
    const write = db.query(
      "insert into entry (id, price, rate) values (3, 1.00005, 0) returning amount_cents, price",
    );
    if (strict) await expect(write).rejects.toThrow("price_numeric_19_4");
    else expect(await write).toEqual([{ amount_cents: "5.0000", price: "1.0001" }]);
  }
}

/** The Prisma model before the change, and after it. */
export function prismaModel(strict?: boolean): string {
  const decimal = (field, more = "") =>
    strict
      ? `/// @pgfixed numeric(19,4)\n ${field} ${more} @db.Decimal`
      : `${field} ${more} @db.Decimal(19, 4)`;
  const fields =
    strict === undefined
      ? [
          "amount_cents BigInt @default(500)",
          "price Float",
          "fee Decimal? @db.Money",
          "rate Decimal",
        ]
      : [
          decimal("amount_cents Decimal", "@default(5)"),
          ...["price Decimal", "fee Decimal?", "rate Decimal"].map((it) => decimal(it)),
        ];
  return `model entry {\n id Int @id\n ${fields.join("\n ")}\n @@index([price])\n}`;
}
