import { type Fixed, fixed } from "@pgfixed/core";
import { expectTypeOf, test } from "vitest";
import type { Prisma, PrismaClient } from "./marked/prisma/generated/client/client.ts";
import { fixedExtension } from "./marked/prisma/generated/fixed/index.ts";

declare const stock: PrismaClient;
const db = stock.$extends(fixedExtension);
const where = { id: 1 };

test("only a marked field changes its type", async () => {
  const entry = await db.entry.findFirstOrThrow({ include: { account: true } });
  expectTypeOf(entry.amount).toEqualTypeOf<Fixed<2> | null>();
  expectTypeOf(entry.bare).toEqualTypeOf<Fixed<4> | null>();
  expectTypeOf(entry.rate).toEqualTypeOf<Prisma.Decimal | null>();
  expectTypeOf(entry.account.balance).toEqualTypeOf<Prisma.Decimal>();
  db.account.update({ where: { ...where, balance: { gt: 0.1 } }, data: { balance: 0.1 } });
  db.account.create({ data: {} as Prisma.AccountCreateInput });
  db.note.create({ data: {} as Prisma.NoteCreateInput });
  db.note.aggregate({ _avg: { count: true } });
});

test("a trimmed Decimal has any scale", async () => {
  const { plain } = await db.entry.update({ where, data: { plain: fixed("19.99") } });
  expectTypeOf(plain).toEqualTypeOf<Fixed | null>();
  db.entry.update({ where, data: { plain } });
});
