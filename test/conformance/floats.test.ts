// A rounding names a mode for its own step. It does not excuse a float on the way there, which would
// change the amount first. The balance here has more digits than a float holds.
import { numeric } from "@pgfixed/core";
import { fixedColumn, withFixed as fixedDrizzle } from "@pgfixed/drizzle";
import { FixedPlugin } from "@pgfixed/kysely";
import { fixedTypes, withFixed } from "@pgfixed/pg";
import { fromServerError } from "@pgfixed/sql";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { doublePrecision, integer, pgTable } from "drizzle-orm/pg-core";
import * as fc from "fast-check";
import { Kysely, sql as kyselySql, PostgresDialect } from "kysely";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, test } from "vitest";

const BALANCE = "12345678901234567.89";
const server = await testDatabase();
await server.query("create table account (balance numeric(19,2), days int, weight float8)");
beforeEach(() => server.query(`truncate account; insert into account values (${BALANCE}, 3, 1)`));
const stored = async () => (await server.query("select balance from account"))[0].balance;

const pools = [{}, { types: fixedTypes() }, {}].map(
  (config) => new pg.Pool({ connectionString: server.url, ...config }),
);
afterAll(() => Promise.all(pools.map((pool) => pool.end())));

const guarded = withFixed(pools[0]);
const kysely = new Kysely({
  dialect: new PostgresDialect({ pool: pools[1] }),
  plugins: [new FixedPlugin({ account: { balance: numeric(19, 2) } })],
});
const orm = fixedDrizzle(drizzle({ client: pools[2] }));
const account = pgTable("account", {
  balance: fixedColumn({ precision: 19, scale: 2 }),
  days: integer(),
  weight: doublePrecision(),
});

const FORMS = [
  ...["a + b", "a - b", "a * b", "- a", "abs(a)", "least(a, b)", "coalesce(a, b)"],
  ...["floor(a::numeric)", "a::numeric", "cast(a as numeric)", "a::text::numeric"],
  "case when days > 0 then a else b end",
];
const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.constantFrom("balance", "weight", "days", "2.5"),
    fc
      .tuple(fc.constantFrom(...FORMS), tie("term"), tie("term"))
      .map(([form, a, b]) => form.replace(/\b[ab]\b/g, (name) => `(${name === "a" ? a : b})`)),
  ),
}));
const mixture = fc
  .tuple(fc.constantFrom("floor(1.0 * (x))", "round((x)::numeric, 2)"), term)
  .map(([rounding, text]) => rounding.replace("x", text));

describe.each([
  ["pg", async (text) => guarded.query(`update account set balance = ${text}`)],
  [
    "Kysely",
    async (text) => kysely.updateTable("account").set("balance", kyselySql.raw(text)).execute(),
  ],
  ["Drizzle", async (text) => orm.update(account).set({ balance: drizzleSql.raw(text) })],
])("through %s", (_, set) => {
  test.each([
    ["floor(balance * weight)", "12345678901234567.00"],
    ["ceil(balance + weight)", "12345678901234569.00"],
    ["trunc(balance / weight)", "12345678901234567.00"],
    ["round(-balance * weight)", "-12345678901234568.00"],
    ["round((balance * weight)::numeric, 2)", BALANCE],
    ["round(cast(balance * weight as numeric), 2)", BALANCE],
    ["round((balance / weight)::numeric, 2)", BALANCE],
    ["round((balance * weight)::text::numeric, 2)", BALANCE],
    ["floor(balance::text::numeric * weight)", "12345678901234567.00"],
    ["round(abs(balance * weight)::numeric, 2)", BALANCE],
    ["round(coalesce(balance, weight)::numeric, 2)", BALANCE],
    ["round((case when days > 0 then balance else weight end)::numeric, 2)", BALANCE],
    ["round((round(balance, 1) * weight)::numeric, 2)", "12345678901234567.90"],
    ["round((balance * date_part('day', date '2025-01-01'))::numeric, 2)", BALANCE],
    ["round(power(balance, weight)::numeric, 2)", BALANCE],
    ["round((balance ^ weight)::numeric, 2)", BALANCE],
    ["floor(balance * floor(days * weight) / 3 * weight)", "12345678901234567.00"],
    ["floor(balance * weight) * 1", "12345678901234567.00"],
  ])("an amount beside a float keeps every digit: %s", async (text, expected) => {
    await set(text);
    expect(await stored()).toBe(expected);
  });

  test.each([
    "round(balance::float8::numeric, 2)",
    "floor(balance::double precision * 1)",
    "floor(cast(balance as real))",
  ])("an amount that is cast to a float is refused: %s", async (text) => {
    const error = await set(text).catch((thrown) => fromServerError(thrown) ?? thrown);
    expect(error).toMatchObject({
      name: "FixedError",
      code: expect.stringMatching(/^(?:LOSSY_SOURCE|UNCHECKED_WRITE)$/),
    });
    expect(await stored()).toBe(BALANCE);
  });

  test.each([
    ["floor(balance * weight::numeric)", "12345678901234567.00"],
    ["round(balance * weight::text::numeric, 2)", BALANCE],
    ["round((balance / days)::numeric, 2)", "4115226300411522.63"],
    ["round((balance * days / 3.0)::numeric, 1)", "12345678901234567.90"],
    ["round(power(balance, 1), 2)", BALANCE],
    ["floor(balance::text::numeric)", "12345678901234567.00"],
    ["floor(coalesce(balance, days))", "12345678901234567.00"],
    ["balance + round((weight * 2.5)::numeric, 2)", "12345678901234570.39"],
    ["floor(weight * 100.5)", "100.00"],
    ["floor(days * weight)", "3.00"],
    ["round((balance * weight between 0 and 1)::int, 0)", "0.00"],
    ["case when (balance * weight)::numeric > 0 then balance end", BALANCE],
    ["floor(case when balance > 0 then weight else 0 end)", "1.00"],
  ])("a float beside no amount may be rounded: %s", async (text, expected) => {
    await set(text);
    expect(await stored()).toBe(expected);
  });

  // The float is 1, so whatever is let through must come out as it does with a NUMERIC 1.
  test("any mixture is refused, or stored as decimal arithmetic gives it", async () => {
    let accepted = 0;
    for (const text of new Set(await fc.sample(mixture, { numRuns: 300 }))) {
      await server.query(`update account set balance = ${BALANCE}`);
      const decimal = `select (${text.replaceAll("weight", "1.0")})::numeric(200,2) as expected from account`;
      const [{ expected }] = await server.query(decimal);
      const error = await set(text).then(
        () => undefined,
        (thrown) => fromServerError(thrown) ?? thrown,
      );
      if (!error) accepted++;
      // With no float in it, only an overflow may stop it.
      if (!text.includes("weight") && expected.length < 20)
        expect.soft(error, text).toBeUndefined();
      expect.soft(await stored(), text).toBe(error ? BALANCE : expected);
    }
    expect(accepted).toBeGreaterThan(30);
  });
});
