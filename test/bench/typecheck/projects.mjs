// A project of 100 tables in each library, stock or with pgfixed. Each table has three NUMERIC
// columns among eight, and is selected from, inserted into, updated and summed.
const TABLES = Array.from({ length: 100 }, (_, n) => n);
const each = (write) => TABLES.map(write).join("\n");

const value = (stock) =>
  stock
    ? "declare const v: string; declare const r: string;"
    : 'import type { Fixed } from "@pgfixed/core"; declare const v: Fixed<2>; declare const r: Fixed<6>;';

export const PROJECTS = {
  Kysely(stock) {
    const column = (scale) => (stock ? "string" : `FixedColumn<${scale}>`);
    const sum = stock ? 'eb.fn.sum<string>("amount")' : 'sum(eb.ref("amount"))';
    return {
      "main.ts": `import type { Generated, Kysely } from "kysely";
${stock ? "" : 'import { type FixedColumn, sum } from "@pgfixed/kysely";'}
${value(stock)}
interface DB {
${each((n) => `t${n}: { id: Generated<number>; parent: number; name${n}: string; note: string | null; at: Generated<Date>; amount: ${column(2)}; fee: ${column(2)} | null; rate: ${column(6)} };`)}
}
declare const db: Kysely<DB>;
${each(
  (n) => `export async function use${n}() {
  await db.insertInto("t${n}").values({ parent: 1, name${n}: "a", amount: v, rate: r }).execute();
  await db.updateTable("t${n}").set({ fee: v }).where("id", "=", 1).execute();
  const rows = await db.selectFrom("t${n}").selectAll().where("amount", ">", v).execute();
  const sums = await db.selectFrom("t${n}").select((eb) => ${sum}.as("s")).execute();
  return [rows[0]?.amount.toString(), sums[0]?.s?.toString()];
}`,
)}`,
    };
  },

  Drizzle(stock) {
    const column = (scale) =>
      `${stock ? "numeric" : "fixedColumn"}({ precision: 19, scale: ${scale} })`;
    return {
      "main.ts": `import { eq, gt${stock ? ", sum" : ""} } from "drizzle-orm";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { integer, numeric, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
${stock ? "" : 'import { fixedColumn, sum } from "@pgfixed/drizzle";'}
${value(stock)}
declare const db: NodePgDatabase;
${each(
  (
    n,
  ) => `const t${n} = pgTable("t${n}", { id: serial().primaryKey(), parent: integer().notNull(), name${n}: text().notNull(), note: text(), at: timestamp().defaultNow(), amount: ${column(2)}.notNull(), fee: ${column(2)}, rate: ${column(6)}.notNull() });
export async function use${n}() {
  await db.insert(t${n}).values({ parent: 1, name${n}: "a", amount: v, rate: r });
  await db.update(t${n}).set({ fee: v }).where(eq(t${n}.id, 1));
  const rows = await db.select().from(t${n}).where(gt(t${n}.amount, v));
  const sums = await db.select({ s: sum(t${n}.amount) }).from(t${n});
  return [rows[0]?.amount.toString(), sums[0]?.s?.toString()];
}`,
)}`,
    };
  },

  Prisma(stock) {
    const generator = (name, provider) =>
      `generator ${name} {\nprovider = "${provider}"\noutput = "./${name}"\n}`;
    const up = (n) => (n + 99) % 100;
    return {
      "schema.prisma": `${generator("client", "prisma-client")}
${stock ? "" : generator("fixed", "pgfixed-prisma")}
datasource db {\nprovider = "postgresql"\n}
${each(
  (n) => `model t${n} {
id Int @id @default(autoincrement())
parent Int
name${n} String
note String?
at DateTime @default(now())
amount Decimal @db.Decimal(19, 2)
fee Decimal? @db.Decimal(19, 2)
rate Decimal @db.Decimal(19, 6)
up t${up(n)} @relation(fields: [parent], references: [id])
down t${(n + 1) % 100}[]
}`,
)}`,
      "main.ts": `import type { PrismaClient } from "./client/client.js";
${stock ? "" : 'import { fixedExtension } from "./fixed/index.js";'}
${value(stock)}
declare const plain: PrismaClient;
const db = plain${stock ? "" : ".$extends(fixedExtension)"};
${each(
  (n) => `export async function use${n}() {
  await db.t${n}.create({ data: { parent: 1, name${n}: "a", amount: v, rate: r } });
  await db.t${n}.update({ where: { id: 1 }, data: { fee: v } });
  const rows = await db.t${n}.findMany({ where: { amount: { gt: v } }, include: { down: true } });
  const sums = await db.t${n}.aggregate({ _sum: { amount: true } });
  return [rows[0]?.down[0]?.amount.toString(), sums._sum.amount?.toString()];
}`,
)}`,
    };
  },
};
