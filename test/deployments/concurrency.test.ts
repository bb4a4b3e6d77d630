import { setTimeout as sleep } from "node:timers/promises";
import { Fixed, FixedError } from "@pgfixed/core";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { drivers } from "../conformance/drivers.ts";
import { CLIENTS, open, schemaSql } from "../conformance/fixture.ts";

const TRANSFERS = process.env.PGFIXED_SLOW ? 20_000 : 2_000;
const ACCOUNTS = 200;
const KILL_EVERY = TRANSFERS / 40;

const db = await testDatabase();
await db.query(schemaSql(db.version));

// Accounts are locked in order of id, so that two transfers cannot deadlock.
const plan = fc.record({
  accounts: fc.uniqueArray(fc.integer({ min: 1, max: ACCOUNTS }), { minLength: 2, maxLength: 2 }),
  cents: fc.noBias(fc.bigInt(-(10n ** 16n), 10n ** 16n)),
});
const transfers = (await fc.sample(plan, { numRuns: TRANSFERS })).map(({ accounts, cents }, n) => {
  const [low, high] = accounts.toSorted((a, b) => a - b);
  // The second leg of every 20th has a half cent, so it is refused with the first leg written.
  const unfit = n % 20 === 7;
  const second = unfit ? Fixed.fromUnits(-cents * 10n + 5n, 3) : Fixed.fromUnits(-cents, 2);
  const legs = [
    { id: 2 * n, account: low, amount: Fixed.fromUnits(cents, 2) },
    { id: 2 * n + 1, account: high, amount: second },
  ];
  return { legs, cents, unfit };
});

test.each(drivers)(
  "$name keeps the books through concurrent transfers, unawaited legs, refusals and killed connections",
  { timeout: 900_000 },
  async (driver) => {
    await db.query(`truncate account cascade;
      insert into account select n, 0 from generate_series(1, ${ACCOUNTS}) n`);
    const url = new URL(db.url);
    const application = `transfers_${crypto.randomUUID()}`;
    url.searchParams.set("application_name", application);
    const busy = `from pg_stat_activity where application_name = '${application}' and state <> 'idle'`;
    const { session, checkedOut, close } = await open(driver, { ...db, url: url.href });

    const outcomes = [];
    let next = 0;
    let kills = 0;
    const client = async () => {
      while (next < TRANSFERS) {
        const n = next++;
        if (n % KILL_EVERY === KILL_EVERY / 2) {
          const killed = await db.query(`select pg_terminate_backend(pid) ${busy} limit 1`);
          kills += killed.length;
        }
        // Every third is sent without waiting for its legs, where the library lets a program do so.
        const transfer = (n % 3 === 0 && session.hastyTransfer) || session.transfer;
        outcomes[n] = await transfer(transfers[n].legs).then(
          () => "committed",
          (error) => (error instanceof FixedError ? error.code : "broken"),
        );
      }
    };
    await Promise.all(Array.from({ length: CLIENTS }, client));

    // A transfer on a killed connection may have committed or not, but never in part.
    const entries = await db.query("select id, (amount * 100)::int8::text cents from entry");
    const centsOf = new Map(entries.map((row) => [row.id, BigInt(row.cents)]));
    const balances = Array(ACCOUNTS).fill(0n);
    const wrong = transfers.filter(({ legs, cents, unfit }, n) => {
      const [first, second] = legs.map((leg) => centsOf.get(leg.id));
      if (first === undefined && second === undefined) {
        return outcomes[n] !== "broken" && !(unfit && outcomes[n] === "SCALE_EXCEEDED");
      }
      balances[legs[0].account - 1] += cents;
      balances[legs[1].account - 1] -= cents;
      return unfit || first !== cents || second !== -cents;
    });
    expect(wrong).toEqual([]);
    const stored = await db.query("select (balance * 100)::int8::text c from account order by id");
    expect(stored.map((row) => BigInt(row.c))).toEqual(balances);
    expect(await db.query("select sum(balance) from account")).toEqual([{ sum: "0.00" }]);

    const count = (outcome) => outcomes.filter((each) => each === outcome).length;
    expect(count("broken")).toBeGreaterThan(0);
    expect(count("broken")).toBeLessThanOrEqual(2 * kills);
    expect(count("SCALE_EXCEEDED")).toBeGreaterThanOrEqual(TRANSFERS / 20 - count("broken"));

    for (let tries = 0; checkedOut() > 0 && tries < 50; tries++) await sleep(100);
    expect(checkedOut()).toBe(0);
    expect(await db.query(`select query ${busy}`)).toEqual([]);
    await close();
  },
);
