// The types that an application names: Prisma's own, the generated ones, and derived ones.
import { type Fixed, fixed } from "@pgfixed/core";
import type { PrismaPg } from "@prisma/adapter-pg";
import { expectTypeOf, test } from "vitest";
import { Prisma, PrismaClient } from "./prisma/generated/client/client.ts";
import {
  type FixedClient,
  type FixedPayload,
  type FixedRecord,
  type FixedTransaction,
  type FixedWhere,
  fixedExtension,
} from "./prisma/generated/fixed/index.ts";

declare const adapter: PrismaPg;
const db = new PrismaClient({ adapter }).$extends(fixedExtension);
const two = fixed("1.00");
const four = fixed("1.0000");

declare const entries: Prisma.EntryWhereInput;
declare const tags: Prisma.TagWhereInput;

test("FixedClient and FixedTransaction are the types of the client and of its transactions", () => {
  expectTypeOf(db).toEqualTypeOf<FixedClient>();
  const balance = async (tx: FixedTransaction) => (await tx.account.findFirstOrThrow()).balance;
  expectTypeOf(db.$transaction(balance)).resolves.toEqualTypeOf<Fixed<2>>();
  balance(db);
  db.$extends({ query: { $allOperations: ({ args, query }) => query(args) } }).$transaction(
    balance,
  );
  // @ts-expect-error: it reads Decimal
  balance(new PrismaClient({ adapter }));

  const secretive = new PrismaClient({ adapter, omit: { account: { name: true } } });
  const extended: FixedClient<typeof secretive> = secretive.$extends(fixedExtension);
  expectTypeOf(extended.account.findFirstOrThrow()).resolves.not.toHaveProperty("name");
});

test("FixedPayload is what a query with those arguments gives", async () => {
  const include = { entries: { select: { rate: true } } } satisfies Prisma.AccountInclude;
  type Loaded = FixedPayload<"Account", { include: typeof include }>;
  expectTypeOf<Loaded["entries"]>().toEqualTypeOf<{ rate: Fixed<4> | null }[]>();
  expectTypeOf(await db.account.findFirstOrThrow({ include })).toEqualTypeOf<Loaded>();
  expectTypeOf<FixedPayload<"Account">>().toEqualTypeOf<FixedRecord<"Account">>();
});

test("Prisma's own filters are taken, alone or beside a Fixed", async () => {
  expectTypeOf((await db.entry.findFirstOrThrow({ where: entries })).list).toEqualTypeOf<
    Fixed<2>[]
  >();
  db.tag.count({ where: tags });
  db.entry.findMany({ where: { ...entries, amount: { gt: two } } });
  db.entry.findMany({
    where: { AND: [entries, { rate: four }], account: { tags: { some: tags } } },
  });
  db.entry.updateMany({ where: entries, data: { amount: two } });
  db.entry.findUnique({ where: {} as Prisma.EntryWhereUniqueInput });
  db.entry.findMany({ where: { amount: {} as Prisma.DecimalFilter<"Entry"> } });
  db.entry.findMany({ where: { amount: {} as Prisma.EntryWhereInput["amount"] } });
  db.account.findFirst().entries({ where: entries });
  db.entry.total({ field: "amount", where: entries });
  db.entry.findMany({ where: { AND: [entries, {} as FixedWhere<"Entry">] } });
});

test("a filter takes a literal that is exact, and no float, even beside Prisma's own types", () => {
  db.entry.findMany({ where: { amount: { gt: 100, lt: "200.5", not: new Prisma.Decimal(150) } } });
  // @ts-expect-error: a float
  db.entry.findMany({ where: { ...entries, amount: { in: [1, 0.1] } } });
  // @ts-expect-error: it may be a float
  db.entry.findMany({ where: { amount: Math.random() } });
  // @ts-expect-error: a float
  db.tag.findMany({ where: { accounts: { some: { OR: [{ balance: 0.1 }] } } } });
  // @ts-expect-error: a float
  db.account.findMany({ include: { entries: { where: { rate: { not: { gt: 0.1 } } } } } });
  // @ts-expect-error: a float
  db.account.findFirst().entries({ where: { rate: 0.1 } });
  // @ts-expect-error: a float
  db.entry.total({ field: "amount", where: { rate: 0.1 } });
});

test("Prisma's own selects, includes and whole arguments are taken", () => {
  db.tag.findMany({ include: {} as Prisma.TagInclude });
  db.entry.findMany({ select: {} as Prisma.EntrySelect });
  db.account.findMany({ include: { entries: {} as Prisma.Account$entriesArgs } });
  db.account.findMany({} as Prisma.AccountFindManyArgs);
});

test("Prisma's own data is taken for a model with no decimal, and a nested literal is still checked", () => {
  db.tag.create({ data: {} as Prisma.TagCreateInput });
  db.tag.update({ where: { id: 1 }, data: {} as Prisma.TagUpdateInput });
  // @ts-expect-error: it may hold any number
  db.account.create({ data: {} as Prisma.AccountCreateInput });
  // @ts-expect-error: text has no scale
  db.tag.create({ data: { id: 1, label: "", accounts: { create: { id: 1, balance: "1.005" } } } });
  const balance = { increment: 1 };
  // @ts-expect-error: a JS number
  db.entry.update({ where: { id: 1 }, data: { account: { update: { balance } } } });
});

test("Parameters and ReturnType of a method are that method's", () => {
  type Create = Parameters<typeof db.entry.create>[0];
  const args: Create = { data: { id: 1, accountId: 1, amount: two } };
  // @ts-expect-error: too fine
  ({ data: { id: 1, accountId: 1, amount: four } }) satisfies Create;
  expectTypeOf(db.entry.create(args)).resolves.toEqualTypeOf<FixedRecord<"Entry">>();
  const list = (given: Parameters<typeof db.tag.findMany>[0]) => db.tag.findMany(given);
  list({ where: { accounts: { some: { balance: two } } } });

  type Accounts = Awaited<ReturnType<typeof db.account.findMany>>;
  expectTypeOf<Accounts>().toEqualTypeOf<FixedRecord<"Account">[]>();
  type Rates = Awaited<ReturnType<typeof db.entry.findMany<{ select: { rate: true } }>>>;
  expectTypeOf<Rates>().toEqualTypeOf<{ rate: Fixed<4> | null }[]>();
  type Result = Prisma.Result<typeof db.account, { select: { balance: true } }, "findMany">;
  expectTypeOf<Result>().toEqualTypeOf<{ balance: Fixed<2> }[]>();
});
