const { Fixed, FixedError, fixed, fromPlain, numeric, toPlain } = require("@pgfixed/core");
const { fixedColumn, withFixed: withFixedDrizzle } = require("@pgfixed/drizzle");
const { FixedPlugin, exact, fixedDialect } = require("@pgfixed/kysely");
const { withFixed } = require("@pgfixed/pg");
const { sql } = require("drizzle-orm");
const { drizzle } = require("drizzle-orm/node-postgres");
const { pgTable } = require("drizzle-orm/pg-core");
const { Kysely, PostgresDialect } = require("kysely");
const { Pool } = require("pg");

const BIG = fixed("12345678901234567.89");
const stock = new Pool({ connectionString: process.env.DATABASE_URL });
const pool = withFixed(new Pool({ connectionString: process.env.DATABASE_URL }));

beforeEach(() =>
  stock.query("drop table if exists entry; create table entry (amount numeric(19,2))"),
);
afterAll(() => Promise.all([stock.end(), pool.end()]));

async function refused(write) {
  const error = await write.catch((error) => error);
  expect(error).toBeInstanceOf(FixedError);
  expect(error.code).toBe("SCALE_EXCEEDED");
}

test("pg", async () => {
  await pool.query("insert into entry values ($1)", [BIG]);
  await refused(pool.query("insert into entry values ($1)", [fixed("1.005")]));
  const { rows } = await pool.query("select amount, '2025-01-31'::date as booked from entry");
  expect(rows[0].amount).toStrictEqual(BIG);
  expect(rows[0].amount).toBeInstanceOf(Fixed);
  expect(fromPlain(structuredClone(toPlain(rows)))).toEqual(rows);
  expect(toPlain(structuredClone(rows[0].booked))).toEqual({ $date: rows[0].booked.toJSON() });
});

test("a statement that only Postgres's own parser reads", () =>
  refused(pool.query("insert into entry select $1 where U&'a' = 'a'", ["1.005"])));

test("Drizzle", async () => {
  const entry = pgTable("entry", { amount: fixedColumn({ precision: 19, scale: 2 }) });
  const db = withFixedDrizzle(drizzle(stock));
  await db.insert(entry).values({ amount: BIG });
  await refused(db.update(entry).set({ amount: sql`${entry.amount} * 0.5` }));
  expect(await db.select().from(entry)).toEqual([{ amount: BIG }]);
});

test("Kysely", async () => {
  const money = numeric(19, 2);
  const db = new Kysely({
    dialect: fixedDialect(new PostgresDialect({ pool: stock })),
    plugins: [new FixedPlugin({ entry: { amount: money } })],
  });
  await db.insertInto("entry").values({ amount: BIG }).execute();
  const half = (eb) => exact(eb("amount", "*", fixed("0.5")), money);
  await refused(db.updateTable("entry").set({ amount: half }).execute());
  expect(await db.selectFrom("entry").selectAll().execute()).toEqual([{ amount: BIG }]);
});
