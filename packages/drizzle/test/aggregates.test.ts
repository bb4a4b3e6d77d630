import fs from "node:fs";
import { fixed, numeric } from "@pgfixed/core";
import {
  avg,
  divide,
  exact,
  fixedColumn,
  max,
  round,
  sum,
  sumProduct,
  total,
  withFixed,
} from "@pgfixed/drizzle";
import { sharedData, testDatabase } from "@pgfixed/test-postgres/vitest";
import { desc, eq, gt, sql } from "drizzle-orm";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { describe, expect, test } from "vitest";
import { account, all, drivers, entry, expectRefusal, money, RESET } from "./ledger.ts";

const server = await testDatabase();
await server.query(`${RESET}; delete from entry;
  insert into account values (2, 0);
  insert into entry (id, account_id, quantity, amount, bare, ratio) values
    (1, 1, 1, 1.10, 1.5, 0.5), (2, 1, 2, 2.20, 2, 0.5), (3, 2, 2147483647, 10.00, null, null)`);

const chinook = sharedData("chinook.sql");
if (chinook) await server.query(fs.readFileSync(chinook, "utf8"));

const { id, accountId, amount, quantity } = entry;
const cents = { scale: 2, rounding: "halfEven" };

describe.each(drivers(server.url))("on $name", ({ connect }) => {
  const db = withFixed(connect());
  const select = (value, from = entry) => db.select({ value }).from(from);
  const values = async (query) => (await query).map((row) => row.value);
  const one = async (value, from?) => (await select(value, from))[0].value;

  test.skipIf(!chinook)("Chinook's invoices and their lines both total 2328.60", async () => {
    const price = (name) => fixedColumn(name, { precision: 10, scale: 2 });
    const invoice = pgTable("invoice", { total: price("total") });
    const line = pgTable("invoice_line", { price: price("unit_price"), quantity: integer() });
    expect(await one(sum(invoice.total), invoice)).toStrictEqual(fixed("2328.60"));
    expect(await one(sumProduct(line.price, line.quantity), line)).toStrictEqual(fixed("2328.60"));
  });

  test("helpers work under GROUP BY, in HAVING and in ORDER BY", async () => {
    const groups = select(sum(amount)).groupBy(accountId);
    const query = groups.having(gt(avg(amount, cents), fixed("1.649"))).orderBy(desc(sum(amount)));
    expect(await values(query)).toStrictEqual(all("10.00", "3.30"));
    const whole = round(amount, { scale: 0, rounding: "floor" });
    expect(await values(select(whole).groupBy(whole).orderBy(whole))).toStrictEqual(all(1, 2, 10));
  });

  test("helpers nest, also as a window over groups", async () => {
    const share = divide(sum(amount), total(sum(amount), { over: sql`` }), { ...cents, scale: 4 });
    const query = select(share).groupBy(accountId).orderBy(accountId);
    expect(await values(query)).toStrictEqual(all("0.2481", "0.7519"));
    expect(await one(sum(divide(amount, 3, cents)))).toStrictEqual(fixed("4.43"));
  });

  test("a helper in a correlated subquery keeps each column's table", async () => {
    const own = db.select({ value: sumProduct(id, account.id).as("value") }).from(entry);
    const query = select(own.where(eq(accountId, account.id)).as("own"), account);
    expect(await values(query.orderBy(account.id))).toStrictEqual(all(3, 6));
  });

  test("integers do not overflow, and values are bound", async () => {
    expect(await one(sumProduct(quantity, quantity))).toStrictEqual(fixed(2147483647n ** 2n + 5n));
    expect(await one(sumProduct(amount, "1.075"))).toStrictEqual(fixed("14.29750"));
    expect(select(divide(amount, fixed("7.125"), cents)).toSQL().sql).not.toContain("7.125");
  });

  test("a result has the declared scale, even where the stored values do not", async () => {
    const strict = pgTable("entry", { value: money("bare") });
    expect(await one(max(strict.value), strict)).toStrictEqual(fixed("2.00"));
    expect(await one(sum(entry.bare))).toStrictEqual(fixed("3.5"));
    const none = { filter: sql`false`, scale: 3 };
    expect(await one(total(sql`amount`, none))).toStrictEqual(fixed("0.000"));
  });

  test("exact gives the value or a FixedError", async () => {
    const scaled = (by) => one(exact(sql`${sum(amount)} * ${fixed(by)}`, numeric(5, 2)));
    expect(await scaled("0.5")).toStrictEqual(fixed("6.65"));
    await expectRefusal(() => scaled("0.05"), "SCALE_EXCEEDED");
    await expectRefusal(() => scaled("100"), "PRECISION_EXCEEDED");
    await expectRefusal(() => one(divide(amount, 3, { scale: 2 })), "SCALE_EXCEEDED");
  });
});

test("a helper refuses an operand that has been rounded already", async () => {
  const third = sql`${amount} / 3`;
  await expectRefusal(() => exact(third, numeric(19, 2)), "UNCHECKED_WRITE");
  for (const make of [
    () => round(third, cents),
    () => divide(amount, 0.5, cents),
    () => sum(third),
    () => avg(third, cents),
    () => sumProduct(amount, entry.ratio),
  ]) {
    await expectRefusal(make, "LOSSY_SOURCE");
  }
});
