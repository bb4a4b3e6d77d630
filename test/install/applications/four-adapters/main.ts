// A user's program. Each adapter writes a value, reads it back, and is refused one that would round.
import { FixedArray } from "@pgfixed/array";
import { qFormat } from "@pgfixed/binary";
import { type Fixed, FixedError, fixed, numeric } from "@pgfixed/core";
import { fixedColumn, withFixed as withFixedDrizzle } from "@pgfixed/drizzle";
import { type FixedColumn, FixedPlugin } from "@pgfixed/kysely";
import { withFixed } from "@pgfixed/pg";
import { PrismaPg } from "@prisma/adapter-pg";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { fixedExtension } from "./generated/fixed/index.js";
import { PrismaClient } from "./generated/prisma/client.js";

const connect = () =>
  new pg.Pool({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true });
const amount = fixed("12345678901234567.89");
const tooFine = fixed("1.000005");

async function show(name: string, read: Fixed<4> | undefined, write: () => PromiseLike<unknown>) {
  try {
    await write();
  } catch (error) {
    console.log(name, read?.toString(), error instanceof FixedError ? error.code : error);
  }
}

const pool = withFixed(connect());
await pool.query("create table entry (id integer primary key, amount numeric(21,4) not null)");
await pool.query("insert into entry values (1, $1)", [amount]);
await show("pg", (await pool.query("select amount from entry")).rows[0].amount, () =>
  // A statement so rare that only Postgres's own parser reads it.
  pool.query("update entry set amount = $1 where U&'a' = 'a'", [tooFine]),
);

const kysely = new Kysely<{ entry: { id: number; amount: FixedColumn<4> } }>({
  dialect: new PostgresDialect({ pool: connect() }),
  plugins: [new FixedPlugin({ entry: { amount: numeric(21, 4) } })],
});
await kysely.insertInto("entry").values({ id: 2, amount }).execute();
const [row] = await kysely.selectFrom("entry").selectAll().where("id", "=", 2).execute();
await show("kysely", row?.amount, () =>
  // @ts-expect-error: a Fixed<6>
  kysely.updateTable("entry").set({ amount: tooFine }).execute(),
);

const entry = pgTable("entry", {
  id: integer().primaryKey(),
  amount: fixedColumn({ precision: 21, scale: 4 }).notNull(),
});
const db = withFixedDrizzle(drizzle(connect()));
await db.insert(entry).values({ id: 3, amount: amount.rescale(4) });
const [found] = await db.select().from(entry).where(eq(entry.id, 3));
// @ts-expect-error: a Fixed<6>
await show("drizzle", found?.amount, () => db.update(entry).set({ amount: tooFine }));

const adapter = new PrismaPg(connect(), { schema: process.env.SCHEMA });
const prisma = new PrismaClient({ adapter }).$extends(fixedExtension);
await prisma.entry.create({ data: { id: 4, amount } });
const record = await prisma.entry.findUnique({ where: { id: 4 } });
// @ts-expect-error: a Fixed<6>
await show("prisma", record?.amount, () => prisma.entry.updateMany({ data: { amount: tooFine } }));
await prisma.$disconnect();

const half: Fixed<20> = qFormat("4.20").from("0.5").toDecimal();
const total: Fixed<2> = FixedArray.from(["1.10", "2.20"], 2).sum();
console.log(`${half} ${total}`);
