import { type Fixed, fixed, numeric } from "@pgfixed/core";
import {
  avg,
  divide,
  exact,
  fixedColumn,
  max,
  min,
  operand,
  round,
  sum,
  sumProduct,
  total,
  weightedAvg,
  withFixed,
} from "@pgfixed/drizzle";
import { gt, type SQL, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { bigint, integer, pgTable, serial, numeric as stock } from "drizzle-orm/pg-core";
import { drizzle as onPostgresJs } from "drizzle-orm/postgres-js";
import { expectTypeOf, test } from "vitest";

const entry = pgTable("entry", {
  id: serial().primaryKey(),
  quantity: integer(),
  count: bigint({ mode: "bigint" }),
  amount: fixedColumn("amount", { precision: 19, scale: 4 }).notNull(),
  fee: fixedColumn({ precision: 19, scale: 2 }).default(fixed("0.00")),
  whole: fixedColumn({ precision: 36 }),
  hundreds: fixedColumn({ precision: 5, scale: -2 }),
  bare: fixedColumn(),
  list: fixedColumn({ precision: 19, scale: 2 }).array(),
  text: stock({ precision: 19, scale: 2 }),
});
const plain = drizzle.mock();
const db = withFixed(plain);
const cents = { scale: 2, rounding: "halfEven" } as const;

test("withFixed keeps the database's type", () => {
  expectTypeOf(db).toEqualTypeOf(plain);
  expectTypeOf(withFixed(onPostgresJs.mock())).toEqualTypeOf(onPostgresJs.mock());
  // @ts-expect-error: a pool is not a database
  withFixed(plain.$client);
});

test("a column reads as Fixed at its scale", async () => {
  expectTypeOf(await db.select().from(entry)).toEqualTypeOf<
    {
      id: number;
      quantity: number | null;
      count: bigint | null;
      amount: Fixed<4>;
      fee: Fixed<2> | null;
      whole: Fixed<0> | null;
      hundreds: Fixed<0> | null;
      bare: Fixed | null;
      list: Fixed<2>[] | null;
      text: string | null;
    }[]
  >();
});

test("a write takes the column's own scale and nothing else", () => {
  db.insert(entry).values({ amount: fixed("1.0000"), bare: fixed("1.5") });
  db.update(entry).set({ amount: fixed("1.00").rescale(4) });
  db.update(entry).set({ amount: sql`${entry.amount} + ${fixed("1.00")}` });
  // @ts-expect-error: scale 6
  db.insert(entry).values({ amount: fixed("1.000000") });
  // @ts-expect-error: a number
  db.insert(entry).values({ amount: 1 });
  // @ts-expect-error: Drizzle has one type for reads and writes
  db.update(entry).set({ amount: fixed("1.00") });
  // @ts-expect-error: scale 6
  fixedColumn({ precision: 19, scale: 4 }).default(fixed("1.000000"));
  // @ts-expect-error: a scale needs a precision
  fixedColumn({ scale: 4 });
});

test("a filter takes another scale through operand", () => {
  gt(entry.amount, fixed("1.0000"));
  gt(entry.amount, operand(fixed("1.000005")));
  // @ts-expect-error: scale 6
  gt(entry.amount, fixed("1.000005"));
  expectTypeOf(operand("1.005")).toEqualTypeOf<SQL<Fixed<3>>>();
});

test("an aggregate has its operand's scale", () => {
  expectTypeOf(sum(entry.amount)).toEqualTypeOf<SQL<Fixed<4> | null>>();
  expectTypeOf(min(entry.fee)).toEqualTypeOf<SQL<Fixed<2> | null>>();
  expectTypeOf(max(entry.bare)).toEqualTypeOf<SQL<Fixed | null>>();
  expectTypeOf(total(entry.fee)).toEqualTypeOf<SQL<Fixed<2>>>();
  expectTypeOf(total(entry.quantity)).toEqualTypeOf<SQL<Fixed<0>>>();
  expectTypeOf(total(entry.count)).toEqualTypeOf<SQL<Fixed<0>>>();
  expectTypeOf(total(entry.id)).toEqualTypeOf<SQL<Fixed<0>>>();
  expectTypeOf(total(entry.text)).toEqualTypeOf<SQL<Fixed>>();
  expectTypeOf(total(sql`1`)).toEqualTypeOf<SQL<Fixed>>();
  expectTypeOf(total(sql`1`, { scale: 3 })).toEqualTypeOf<SQL<Fixed<3>>>();
  expectTypeOf(total(sum(entry.fee).as("fees"))).toEqualTypeOf<SQL<Fixed<2>>>();
  // @ts-expect-error: the type asked for does not change the scale
  const _: SQL<Fixed<2>> = total(entry.amount);
});

test("a product has the sum of the scales", () => {
  expectTypeOf(sumProduct(entry.amount, entry.fee)).toEqualTypeOf<SQL<Fixed<6> | null>>();
  expectTypeOf(sumProduct(entry.fee, entry.quantity)).toEqualTypeOf<SQL<Fixed<2> | null>>();
  expectTypeOf(sumProduct(entry.fee, "1.075")).toEqualTypeOf<SQL<Fixed<5> | null>>();
});

test("a rounded result has the scale asked for, and is nullable where an operand is", () => {
  expectTypeOf(avg(entry.amount, cents)).toEqualTypeOf<SQL<Fixed<2> | null>>();
  expectTypeOf(weightedAvg(entry.amount, entry.id, cents)).toEqualTypeOf<SQL<Fixed<2> | null>>();
  expectTypeOf(divide(entry.amount, 3, cents)).toEqualTypeOf<SQL<Fixed<2>>>();
  expectTypeOf(divide(entry.amount, entry.fee, cents)).toEqualTypeOf<SQL<Fixed<2> | null>>();
  expectTypeOf(round(total(entry.amount), { scale: 1 })).toEqualTypeOf<SQL<Fixed<1>>>();
  expectTypeOf(exact(sql`1`, numeric(19, 3))).toEqualTypeOf<SQL<Fixed<3> | null>>();
  // @ts-expect-error: a mean needs a scale
  avg(entry.amount);
});
