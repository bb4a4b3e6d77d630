import { currencyCheck, defineCurrency, MINOR_UNITS } from "@pgfixed/money";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";

const db = await testDatabase();
const own = [defineCurrency("BTC", 8), defineCurrency("HUF", 0), defineCurrency("it's\\", 1)];
await db.query(`
  create type tender as enum ('USD', 'JPY');
  create table plain (amount numeric(19,4), currency char(3), check (${currencyCheck("amount", "currency")}));
  create table listed (amount numeric, currency tender, check (${currencyCheck("amount", "currency")}));
  create table own ("net ""x" numeric, "Code" text, check (${currencyCheck('net "x', "Code", own)}))`);

const stores = (table, amount, currency) =>
  db.query(`insert into ${table} values ($1, $2)`, [amount, currency]).then(
    () => true,
    (error) => (error.code === "23514" ? false : error),
  );

test.each([
  ["plain", "100", "JPY", true],
  ["plain", "100.5", "JPY", false],
  ["plain", "-19.9900", "USD", true],
  ["plain", "19.9950", "USD", false],
  ["plain", "NaN", "USD", false],
  ["plain", "1", "BTC", false],
  ["plain", "1", "usd", false],
  ["plain", "1", null, false],
  ["plain", null, "ZZZ", false],
  ["plain", null, "USD", true],
  ["plain", null, null, true],
  ["listed", "0.01", "USD", true],
  ["listed", "0.01", "JPY", false],
  ["listed", "Infinity", "USD", false],
  ["own", "0.00000001", "BTC", true],
  ["own", "0.000000001", "BTC", false],
  ["own", "0.5", "HUF", false],
  ["own", "0.5", "it's\\", true],
  ["own", "0.5", "USD", true],
])("table %s stores %s %s from a stock client: %s", async (table, amount, currency, stored) => {
  expect(await stores(table, amount, currency)).toBe(stored);
});

test("each currency stores its minor unit, and not a tenth of it", async () => {
  for (const [code, scale] of Object.entries(MINOR_UNITS)) {
    if (code === "HUF") continue;
    expect([code, await stores("own", `1e-${scale}`, code)]).toEqual([code, true]);
    expect([code, await stores("own", `1e-${scale + 1}`, code)]).toEqual([code, false]);
  }
});

test("a list that contradicts itself is refused", () => {
  const twice = [defineCurrency("BTC", 8), defineCurrency("BTC", 6)];
  expect(() => currencyCheck("amount", "currency", twice)).toThrow("two counts of decimals");
});
