// Prisma binds at most 32,766 parameters to a statement.
import { fixed } from "@pgfixed/core";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { PrismaPg } from "@prisma/adapter-pg";
import { afterAll, expect, test } from "vitest";
import { BIG, olderThan, TABLES } from "./client.ts";
import { PrismaClient } from "./joins/prisma/generated/client/client.ts";
import { fixedExtension } from "./joins/prisma/generated/fixed/index.ts";

const MANY = 33_000;
const { query, schema, url } = await testDatabase();
await query(`${TABLES};
  insert into account select n, null, n from generate_series(1, ${MANY}) n;
  insert into entry (id, account_id, quantity, amount, bare) values
    (1, 1, 7, ${BIG}, 2.30), (2, 1, 8, 1.10, null), (3, ${MANY}, 9, null, null);
  insert into note (id, entry_id, count) values (1, 1, 2.30);
  insert into tag values (1, 'liquid');
  insert into "_AccountToTag" values (1, 1);
  analyze`);
const adapter = new PrismaPg({ connectionString: url }, { schema });
const db = new PrismaClient({ adapter, omit: { entry: { quantity: true } } }).$extends(
  fixedExtension,
);
afterAll(() => db.$disconnect());

test("an ordered include of that many parents is exact, and keeps the client's omit", async () => {
  const include = {
    entries: { orderBy: { id: "desc" }, include: { note: true } },
    tags: { include: { accounts: true } },
  };
  const accounts = await db.account.findMany({ orderBy: { id: "asc" }, include });
  expect(accounts).toHaveLength(MANY);
  expect(accounts[0]).toStrictEqual({
    id: 1,
    balance: fixed("1.00"),
    entries: [
      { id: 2, accountId: 1, amount: fixed("1.10"), bare: null, note: null },
      {
        id: 1,
        accountId: 1,
        amount: fixed(BIG),
        bare: fixed("2.30"),
        note: { id: 1, entryId: 1, count: fixed("2.30") },
      },
    ],
    tags: [{ id: 1, accounts: [{ id: 1, balance: fixed("1.00") }] }],
  });
  expect(accounts.at(-1).entries).toMatchObject([{ id: 3, amount: null }]);
});

test("inside a transaction it sees that transaction's writes", async () => {
  const select = { entries: { orderBy: { id: "asc" }, select: { amount: true } } };
  const last = await db.$transaction(
    async (tx) => {
      await tx.entry.update({ where: { id: 3 }, data: { amount: fixed(BIG) } });
      return (await tx.account.findMany({ orderBy: { id: "asc" }, select })).at(-1);
    },
    { timeout: 100_000 },
  );
  expect(last).toStrictEqual({ entries: [{ amount: fixed(BIG) }] });
});

// With joins on, Prisma 6.19 and 7.0 refuse this by themselves.
test.skipIf(olderThan("7.6"))("an in of that many amounts answers", async () => {
  const amounts = Array.from({ length: MANY }, (_, n) => fixed(`${n - 32_997}.00`));
  const accounts = await db.account.findMany({ where: { balance: { in: amounts } } });
  expect(accounts.map(({ id }) => id).sort()).toEqual([1, 2]);
});
