import { avg, max, min, sum, sumProduct, total, weightedAvg } from "@pgfixed/pg";
import { startEmbedded } from "@pgfixed/test-postgres";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { afterAll, describe, expect, test } from "vitest";
import { drivers } from "../conformance/drivers.ts";
import { open, schemaSql } from "../conformance/fixture.ts";
import { helperAnswers, insertLedger, LEDGER_ANSWERS } from "../conformance/ledger.ts";

// Foreign servers need a superuser and a way to each other, so all three are embedded.
const servers = await Promise.all([startEmbedded(), startEmbedded(), startEmbedded()]);
afterAll(() => Promise.all(servers.map((server) => server.stop())));
const shards = await Promise.all(servers.slice(1).map((server) => testDatabase(server.url)));
// Made last, so dropped first: its sessions hold connections to the shards.
const db = await testDatabase(servers[0].url);

await db.query(`${schemaSql(db.version)}
  create extension postgres_fdw;
  alter table entry rename to single;
  alter table note drop constraint note_entry_id_fkey;
  create table entry (like single) partition by hash (account_id)`);
for (const [n, shard] of shards.entries()) {
  const { port, pathname, username, password } = new URL(shard.url);
  await shard.query(
    `${schemaSql(shard.version)} alter table entry drop constraint entry_account_id_fkey`,
  );
  await db.query(`
    create server shard${n} foreign data wrapper postgres_fdw
      options (host '127.0.0.1', port '${port}', dbname '${pathname.slice(1)}', batch_size '500',
        fdw_tuple_cost '0.2');
    create user mapping for public server shard${n}
      options (user '${username}', password '${password}');
    create foreign table entry${n} partition of entry for values with (modulus 2, remainder ${n})
      server shard${n} options (table_name 'entry')`);
}

async function expectRowsOnEveryShard() {
  for (const shard of shards)
    expect(await shard.query("select from entry limit 1")).toHaveLength(1);
}

test.each(drivers)("$name gives the single-table answers on a sharded table", async (driver) => {
  await insertLedger(db);
  await expectRowsOnEveryShard();
  const { session, close } = await open(driver, db);
  expect(await helperAnswers(session)).toStrictEqual(LEDGER_ANSWERS);
  await close();
});

describe("grouped by the shard key", () => {
  const rounded = { scale: 2, rounding: "halfEven" };
  const report = (table) => `
    select account_id, ${sum("amount")} a, ${total("amount", { scale: 2 })} b, ${min("amount")} c,
      ${max("amount")} d, ${sumProduct("amount", "quantity")} e, ${avg("amount", rounded)} f,
      ${weightedAvg("amount", "quantity", rounded)} g
    from ${table} group by account_id`;

  test("the shards compute the sums, and the answers are those of one table", async () => {
    await db.query(`
      delete from entry; delete from account;
      insert into account select n, 0 from generate_series(0, 9) n;
      insert into single (id, account_id, amount, quantity)
        select n, n % 10, (n * 7919 % 100003 - 50000) * 1234567.89, 1 + n % 7
        from generate_series(1, 5000) n;
      insert into entry select * from single;
      analyze entry`);
    await expectRowsOnEveryShard();
    const partitionwise = (sql) => db.query(`set enable_partitionwise_aggregate = on; ${sql}`);
    const sorted = (table) => partitionwise(`${report(table)} order by 1`);
    expect(await sorted("entry")).toEqual(await sorted("single"));

    const plan = await partitionwise(`explain (verbose) ${report("entry")}`);
    const remote = plan.map((row) => row["QUERY PLAN"]).filter((line) => /Remote SQL/.test(line));
    expect(remote).toHaveLength(2);
    for (const line of remote) expect(line).toMatch(/sum\(amount\).*count\(amount\).*GROUP BY/);
  });

  test("the shards also check that a group has one currency", async () => {
    for (const server of [db, ...shards]) {
      await server.query("alter table entry add currency char(3) default 'USD'");
    }
    const totals = `select ${total("amount", { scale: 2, currency: "currency" })}
      from entry group by account_id`;
    const partitionwise = (sql) => db.query(`set enable_partitionwise_aggregate = on; ${sql}`);
    const plan = await partitionwise(`analyze entry; explain (verbose) ${totals}`);
    const remote = plan.map((row) => row["QUERY PLAN"]).filter((line) => /Remote SQL/.test(line));
    expect(remote).toHaveLength(2);
    for (const line of remote) expect(line).toMatch(/min\(currency.*sum\(amount\).*GROUP BY/);

    expect(await partitionwise(totals)).toHaveLength(10);
    await db.query("update entry set currency = 'JPY' where id = 1");
    await expect(partitionwise(totals)).rejects.toThrow("mix currencies (JPY and USD)");
  });
});
