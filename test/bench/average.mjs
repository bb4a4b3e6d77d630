// The exact `avg` over 1,000,000 rows, against Postgres's own.
import assert from "node:assert";
import { Fixed } from "@pgfixed/core";
import { avg } from "@pgfixed/pg";
import { startEmbedded } from "@pgfixed/test-postgres";
import pg from "pg";
import { median, printTable, times, verdict } from "./harness/report.mjs";

const server = await startEmbedded();
const client = new pg.Client(server.url);
await client.connect();

async function timed(expression) {
  const start = performance.now();
  const { rows } = await client.query(`select ${expression} as value from entry`);
  return { value: rows[0].value, ms: performance.now() - start };
}

try {
  await client.query(`create table entry as
    select ((n * 7919::int8 % 100000007 - 25000000) * 0.01)::numeric(19,2) as amount
    from generate_series(1, 1000000) n`);
  await client.query("vacuum analyze entry");
  const { value: sum } = await timed("sum(amount)");

  const rows = [];
  for (const rounding of ["halfEven", "floor"]) {
    const exact = avg("amount", { scale: 2, rounding });
    assert.equal((await timed(exact)).value, `${Fixed.fromRatio(sum, 1e6, 2, rounding)}`);
    const ratios = [];
    for (let n = 0; n < 31; n++)
      ratios.push((await timed(exact)).ms / (await timed("avg(amount)")).ms);
    rows.push([rounding, times(median(ratios)), verdict(median(ratios) <= 1.1)]);
  }
  printTable("Time against Postgres's avg (at most 1.1×)", rows);
} finally {
  await client.end();
  await server.stop();
}
