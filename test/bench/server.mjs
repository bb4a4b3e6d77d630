// What the helpers' SQL and the engine's rewrites cost in the server, against Postgres's own.
import assert from "node:assert";
import { numeric } from "@pgfixed/core";
import { divide, exact, round, sql, withFixed } from "@pgfixed/pg";
import { startEmbedded } from "@pgfixed/test-postgres";
import pg from "pg";
import { median, printTable, times, verdict } from "./harness/report.mjs";

const server = await startEmbedded({
  settings: { jit: "off", max_parallel_workers_per_gather: "0", autovacuum: "off" },
});
const [stock, guarded] = [new pg.Client(server.url), withFixed(new pg.Client(server.url))];
await Promise.all([stock.connect(), guarded.connect()]);

async function timed(client, text) {
  const start = performance.now();
  const result = await client.query(text);
  return { result, ms: performance.now() - start };
}

/** The median of `ours` over `theirs`, taken in turns. */
async function ratio(rounds, ours, theirs) {
  const ratios = [];
  for (let n = 0; n < rounds; n++) {
    const ms = [];
    for (const side of n % 2 ? [0, 1] : [1, 0]) ms[side] = (await [ours, theirs][side]()).ms;
    ratios.push(ms[0] / ms[1]);
  }
  return median(ratios);
}

// `amount * rate` has eight decimals, and `amount * factor` is a whole number of cents.
const fill = (rows) => `
  drop table if exists entry;
  create table entry (amount numeric(19,2), rate numeric(9,6), factor numeric(9,6), fine numeric(19,6), divisor int);
  insert into entry select (n * 7919::int8 % 100000007 - 25000000) * 0.01, 1 + n % 997 * 0.000101, n % 7 + 1,
    (n * 104729::int8 % 1000000007 - 250000000) * 0.000001, n % 11 + 2
  from generate_series(1, ${rows}) n`;

try {
  await stock.query(fill(300_000));
  await stock.query("vacuum analyze entry");
  const cents = (rounding) => ({ scale: 2, rounding });
  const over = (expression) => () => timed(stock, `select sum(${expression}) from entry`);
  const rows = [];
  for (const [name, ours, theirs, target] of [
    ["exact", exact(sql`amount * factor`, numeric(19, 2)), "amount * factor", 3.2],
    ["round, halfEven", round("fine", cents("halfEven")), "round(fine, 2)", 2],
    ["round, floor", round("fine", cents("floor")), "round(fine, 2)", 1.9],
    ["round, halfExpand", round("fine", cents("halfExpand")), "round(fine, 2)", 1.15],
    [
      "divide by a column",
      divide("amount", "divisor", cents("halfEven")),
      "round(amount / divisor, 2)",
      2.4,
    ],
    ["divide by 12", divide("amount", 12, cents("halfEven")), "round(amount / 12, 2)", 2.4],
  ]) {
    const found = await ratio(21, over(ours), over(theirs));
    rows.push([name, times(found), `at most ${target}×`, verdict(found <= target)]);
  }
  printTable("Time over 300,000 rows, against Postgres's own", rows);

  await stock.query(fill(1_000_000));
  const updates = [];
  for (const [value, target] of [["amount * factor", 1.15], ["round(amount * rate / 12, 2)"]]) {
    const update = (client) => async () => {
      // Each run starts from the same state, so that neither side pays for the other's log.
      await stock.query("vacuum entry");
      await stock.query("checkpoint");
      await client.query("begin");
      const run = await timed(client, `update entry set amount = ${value}`);
      await client.query("rollback");
      assert.equal(run.result.rowCount, 1_000_000);
      return run;
    };
    const found = await ratio(7, update(guarded), update(stock));
    updates.push([
      value,
      times(found),
      target ? `at most ${target}×` : "",
      target ? verdict(found <= target) : "",
    ]);
  }
  printTable(
    "An UPDATE of 1,000,000 rows that the engine rewrites, against the same unchecked",
    updates,
  );
} finally {
  await Promise.all([stock.end(), guarded.end()]);
  await server.stop();
}
