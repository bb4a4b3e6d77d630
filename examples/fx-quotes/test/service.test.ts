import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, describe, expect, test, vi } from "vitest";
import { createApp } from "../src/app.ts";
import { connect } from "../src/database.ts";
import { createSchema, seed } from "../src/schema.ts";

const witness = await testDatabase();
const db = connect(witness.url);
afterAll(() => db.destroy());
await createSchema(db);
await seed(db);
const app = createApp(db);

async function answer(pending) {
  const response = await pending;
  return { http: response.status, ...(await response.json()) };
}

const post = (body, service = app) =>
  service.request("/quotes", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
  });
const request = {
  account: "alice",
  side: "buy",
  base: "BTC",
  counter: "USD",
  amount: "1",
  expectedRate: { coefficient: "42000", scale: 0 },
  tolerancePpm: 5000,
};
const ask = (change, service) => answer(post(JSON.stringify({ ...request, ...change }), service));
const settle = (id) => answer(app.request(`/quotes/${id}/settle`, { method: "POST" }));
const balances = async (account) => (await app.request(`/accounts/${account}/balances`)).json();
const entries = (id) => witness.query("select from entry where quote_id = $1", [id]);

/** Sends requests that queue behind a lock on the quote, then runs `meanwhile` and lets them go. */
async function race(id, count, meanwhile = "select $1::uuid") {
  const holder = new pg.Client(witness.url);
  await holder.connect();
  await holder.query("begin");
  await holder.query("select from quote where id = $1 for update", [id]);
  const answers = Promise.all(Array.from({ length: count }, () => settle(id)));
  const queued = `select from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`;
  // The pool has 10 connections, so any further requests wait for one of those.
  await vi.waitUntil(
    async () => (await witness.query(queued)).length >= Math.min(count, 10),
    30_000,
  );
  await holder.query(meanwhile, [id]);
  await holder.query("commit");
  await holder.end();
  return answers;
}

describe("a request", () => {
  test("for a bitcoin at 42,000 costs 42,000,000,000 units of a 6-decimal dollar", async () => {
    const quote = await ask();
    expect(quote).toMatchObject({
      http: 201,
      status: "accepted",
      rate: { coefficient: "4200000000000", scale: 8 },
      base: { asset: "BTC", value: "1.00000000", units: "100000000" },
      counter: { asset: "USD", value: "42000.000000", units: "42000000000", display: "42000.00" },
    });
    expect(await witness.query("select expires_at from quote where id = $1", [quote.id])).toEqual([
      { expires_at: new Date(quote.expiresAt) },
    ]);
  });

  test.each([
    // 1.00000001 × 42037.50 is 42037.500420375, and 0.12345679 × 41958.25 is 5180.0308590175.
    ["buy", "1.00000001", "4203750000000", "42037.500421"],
    ["sell", "0.12345679", "4195825000000", "5180.030859"],
    ["sell", "10", "4191600000000", "419160.000000"],
  ])(
    "to %s %s gets the best offer of that size, rounded for the provider",
    async (side, amount, coefficient, value) => {
      expect(await ask({ side, amount })).toMatchObject({
        rate: { coefficient },
        counter: { value },
      });
    },
  );

  test.each([
    [{ counter: "JPY" }, "NO_RATE_AVAILABLE"],
    [{ amount: "10.00000001" }, "NO_SUITABLE_OFFER"],
    [{ amount: "0.00009999" }, "NO_SUITABLE_OFFER"],
    [{ base: "ETH", side: "sell" }, "NO_SUITABLE_OFFER"],
    [{ expectedRate: { coefficient: "41580", scale: 0 }, tolerancePpm: 9999 }, "OUTSIDE_TOLERANCE"],
    [{ amount: "0.123456789" }, "AMOUNT_TOO_FINE"],
  ])("with %j is rejected as %s", async (change, code) => {
    expect(await ask(change)).toMatchObject({ http: 422, status: "rejected", code });
  });

  test("exactly at its tolerance is accepted, whatever the scale of its rate", async () => {
    const expectedRate = { coefficient: "415800000000000000", scale: 13 };
    expect(await ask({ expectedRate, tolerancePpm: 10000 })).toMatchObject({ http: 201 });
  });

  test.each([
    ...[0.5, "0", "-1", "1,5", "NaN", "1e999999999"].map((amount) => ({ amount })),
    { expectedRate: { coefficient: 42000, scale: 0 } },
    { expectedRate: { coefficient: "42000.5", scale: 0 } },
    { expectedRate: { coefficient: "0", scale: 0 } },
    { tolerancePpm: -1 },
    { side: "hold" },
    { account: "" },
  ])("with %j is a bad request that names the field", async (change) => {
    const { http, error } = await ask(change);
    expect([http, error[0].path[0]]).toEqual([400, Object.keys(change)[0]]);
  });

  test("that is not JSON, or is huge, is refused", async () => {
    expect((await post("{")).status).toBe(400);
    expect((await post(" ".repeat(5000))).status).toBe(413);
  });

  test("can copy its rate from the list of offers", async () => {
    const offers = await (await app.request("/offers")).json();
    const { rate } = offers.find(({ base }) => base === "ETH");
    expect(await ask({ base: "ETH", expectedRate: rate, tolerancePpm: 0 })).toMatchObject({ rate });
  });
});

describe("a quote", () => {
  test("settles into balances that keep every digit, and that the provider's mirror", async () => {
    const ether = { base: "ETH", expectedRate: { coefficient: "2250", scale: 0 } };
    for (const trade of [
      { amount: "0.5" },
      { amount: "0.2", side: "sell" },
      { amount: "1.000000000000000001", ...ether },
    ]) {
      const { id } = await ask({ account: "bob", ...trade });
      expect(await settle(id)).toEqual({ http: 200, code: "SETTLED" });
    }
    // -21000 + 8391.65 - 2251.370001
    expect(await balances("bob")).toEqual([
      { asset: "BTC", value: "0.30000000", units: "30000000", display: "0.30000000" },
      {
        asset: "ETH",
        value: "1.000000000000000001",
        units: "1000000000000000001",
        display: "1.000000",
      },
      { asset: "USD", value: "-14859.720001", units: "-14859720001", display: "-14859.72" },
    ]);
    expect(await witness.query("select from entry group by asset having sum(amount) <> 0")).toEqual(
      [],
    );
  });

  test("settles once when 25 requests arrive together", async () => {
    const { id } = await ask({ account: "carol" });
    const answers = await race(id, 25);
    expect(answers.sort((a, b) => a.http - b.http)).toEqual([
      { http: 200, code: "SETTLED" },
      ...Array(24).fill({ http: 409, code: "ALREADY_SETTLED" }),
    ]);
    expect((await balances("carol")).map(({ value }) => value)).toEqual([
      "1.00000000",
      "-42000.000000",
    ]);
  });

  test("does not settle after its expiry", async () => {
    const { id } = await ask({}, createApp(db, { quoteSeconds: 0 }));
    expect(await settle(id)).toEqual({ http: 410, code: "QUOTE_EXPIRED" });
    expect(await entries(id)).toEqual([]);
  });

  test("does not settle if it expires while the request waits for its lock", async () => {
    const { id } = await ask();
    const expire = "update quote set expires_at = clock_timestamp() where id = $1";
    expect(await race(id, 1, expire)).toEqual([{ http: 410, code: "QUOTE_EXPIRED" }]);
    expect(await entries(id)).toEqual([]);
  });

  test("that does not exist is not found", async () => {
    expect(await settle(crypto.randomUUID())).toEqual({ http: 404, code: "UNKNOWN_QUOTE" });
    expect(await settle("7")).toMatchObject({ http: 400 });
  });
});
