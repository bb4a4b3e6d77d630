// Runs the same seeded scenarios on a stock pg client and on a guarded one, and compares all that a
// program can see: results, errors, their order, the client's events and the stored rows.
import { Fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import newest from "pg";
import oldest from "pg-8.11";
import Cursor from "pg-cursor";
import { afterAll, describe, expect, test } from "vitest";

const RUNS = process.env.PGFIXED_SLOW ? 150 : 25;
const LOCK = process.pid;

const db = await testDatabase();
await db.query(`
  create domain strict_cents as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create table rates (strict strict_cents, list strict_cents[]);
  insert into rates values (1.50, '{2.50}')`);
const witness = new newest.Client(db.url);
await witness.connect();
afterAll(() => witness.end());
// Loading the parser takes longer on a busy machine than `end()` waits.
const warm = withFixed(new newest.Client(db.url));
await warm.connect();
await warm.query("update rates set strict = = 1").catch(() => {});
await warm.end();

const INSERT = "insert into entry (id, amount) values ($1, $2)";

/** What a step passes to `query`, given a number that no other step has. */
const STEPS = {
  begin: () => ["begin"],
  snapshot: () => ["begin isolation level repeatable read"],
  isolation: () => ["set transaction isolation level serializable"],
  commit: () => ["commit"],
  rollback: () => ["rollback"],
  savepoint: () => ["savepoint s"],
  rewind: () => ["rollback to s"],
  insert: (id) => [INSERT, [id, `${id}.25`]],
  named: (id) => [{ name: "add", text: INSERT, values: [id, "1.50"] }],
  nameReused: () => [{ name: "add", text: "select 1" }],
  literal: (id) => [`insert into entry (id, amount) values (${id}, 2.5) returning id, amount`],
  increment: () => [{ text: "update entry set amount = amount + $1", values: ["0.01"] }],
  duplicate: () => [INSERT, [0, "1"]],
  read: () => [{ text: "select id, amount from entry order by id", rowMode: "array" }],
  readStrict: () => ["select strict, list::text from rates"],
  several: (id) => [`insert into entry (id) values (${id}); select count(*) from entry`],
  widen: () => ["alter table entry alter amount type numeric(20,2)"],
  addColumn: (id) => [`alter table entry add fee_${id} numeric(5,1)`],
  script: (id) => [
    `create table if not exists extra (a numeric(5,1)); insert into extra values (${id}.5); table extra`,
  ],
  badScript: () => [
    "comment on table entry is 'é'; set role none; insert into entry values (nothing)",
  ],
  unknown: () => ["update entry set nothing = 1"],
  syntax: () => ["update entry set amount = = $1", ["1"]],
  notice: () => ["do $$ begin raise notice 'hello'; end $$"],
  queryObject: (id, pg) => [new pg.Query(`${INSERT} returning amount`, [id, "3"])],
  cursor: (id) => [new Cursor(`${INSERT} returning amount`, [id, "4"])],
};
const LOSSY = (id) => [INSERT, [id, "5.005"]];
const FAILING = (id) => [INSERT, [id, "not a number"]];

const asText = (value) => JSON.stringify(value, (_, x) => (Fixed.isFixed(x) ? `${x}` : x));
const describeError = ({ code, message, position }) => asText({ code, message, position });
const describeResult = (results) =>
  asText([results].flat().map(({ command, rowCount, rows }) => [command, rowCount, rows]));

/** Sends a step by callback, by promise or as an object, and tells `heard` what came of it. */
function send(client, args, style, heard) {
  return new Promise((resolve) => {
    const done = (error, result) =>
      resolve(heard(error ? describeError(error) : describeResult(result)));
    const [first] = args;
    if (first instanceof Cursor) {
      client.query(first).read(9, (error, rows) => done(error, { rows }));
    } else if (first.submit) {
      const rows = [];
      client
        .query(first)
        .on("row", (row) => rows.push(row))
        .on("error", done);
      first.on("end", (result) => done(undefined, { ...result, rows }));
    } else if (style === "callback") client.query(...args, done);
    else client.query(...args).then((result) => done(undefined, result), done);
  });
}

async function connect(pg, pipeline, guarded) {
  await db.query(`drop table if exists entry, extra;
    create table entry (id int primary key, amount numeric(19,2)); insert into entry values (0, 0)`);
  const client = new pg.Client({ connectionString: db.url, pipeline });
  await (guarded ? withFixed(client) : client).connect();
  return client;
}

async function storedAfter(client) {
  const alive = "select from pg_stat_activity where pid = $1";
  await expect
    .poll(() => db.query(alive, [client.processID]), { interval: 5, timeout: 60_000 })
    .toEqual([]);
  const [{ extra }] = await db.query("select to_regclass('extra') is not null as extra");
  return [
    await db.query("select * from entry order by id"),
    extra && (await db.query("table extra")),
  ];
}

/**
 * A scenario is a list of bursts. The steps of a burst are queued together, and all awaited before the
 * next. `lossy` gives what stands for a lossy write, told whether that is the last of its burst.
 */
async function play(pg, pipeline, guarded, { bursts, ending, style }, lossy) {
  const client = await connect(pg, pipeline, guarded);
  const [outcomes, apart, events] = [[], [], []];
  client.on("notice", ({ message }) => events.push(message));
  client.on("error", ({ message }) => events.push(message));
  const ended = new Promise((resolve) => client.once("end", resolve));
  let id = 0;
  for (const [index, steps] of bursts.entries()) {
    const end = index === bursts.length - 1 && ending;
    if (end === "timeout") {
      await client.query("rollback");
      await witness.query(`select pg_advisory_lock(${LOCK})`);
      await new Promise(setImmediate);
    }
    const sent = end === "timeout" ? [timeOut(client, pg)] : [];
    for (const [place, name] of steps.entries()) {
      const step = ++id;
      const args =
        name === "lossy" ? lossy(step, place === steps.length - 1) : STEPS[name](step, pg);
      // A cursor's rows come by `setImmediate`, so they have no fixed place among the others.
      // Nor do a query object's events among promises.
      const isApart = name === "cursor" || (name === "queryObject" && style === "promise");
      const list = isApart ? apart : outcomes;
      const heard = (text) => name === "lossy" || list.push(`${step} ${name} ${text}`);
      sent.push(send(client, args, style, heard));
    }
    if (end === "end") sent.push(client.end());
    else if (!(end && pipeline)) {
      // By the next turn of the event loop after `drain`, the program has heard of every step.
      const drained = new Promise((resolve) => client.once("drain", () => setImmediate(resolve)));
      sent.push(drained.then(() => events.push(`drain after ${outcomes.length}`)));
    }
    await Promise.all(sent);
  }
  if (ending !== "end") client.end();
  await ended;
  return { outcomes, apart, events, stored: await storedAfter(client) };
}

/** Sends a query that times out while it waits for a lock, and then frees the lock. */
async function timeOut(client, pg) {
  const query = Object.assign(new pg.Query(`select pg_advisory_xact_lock(${LOCK})`), {
    query_timeout: 20,
  });
  const error = await new Promise((resolve) => client.query(query, resolve));
  expect(error.message).toBe("Query read timeout");
  if (client.pipeline) {
    // pg has cut the connection. The server would still run what it has been sent.
    await witness.query("select pg_terminate_backend($1, 60000)", [client.processID]);
  }
  await witness.query(`select pg_advisory_unlock(${LOCK})`);
}

function scenarios(pipeline, extra = []) {
  // In a pipeline pg takes no cursor, and when it objects to a name depends on the server's speed.
  const names = Object.keys(STEPS).filter((name) => !(pipeline && /cursor|nameReused/.test(name)));
  const step = fc.constantFrom(...names, "begin", "commit", "insert", "insert", ...extra);
  return fc.record({
    bursts: fc.array(fc.array(step, { minLength: 1, maxLength: 7 }), {
      minLength: 1,
      maxLength: 4,
    }),
    ending: fc.constantFrom(undefined, ...(extra.length > 0 ? [] : ["end", "timeout"])),
    style: fc.constantFrom("promise", "callback"),
  });
}

describe.each([
  ["pg 8.11.0", oldest, false],
  ["the newest pg", newest, false],
  ["the newest pg, pipelined", newest, true],
])("on %s", (_, pg, pipeline) => {
  test("a guarded client does what a stock one does", async () => {
    const same = fc.asyncProperty(scenarios(pipeline), async (scenario) => {
      const expected = await play(pg, pipeline, false, scenario);
      expect(await play(pg, pipeline, true, scenario)).toEqual(expected);
    });
    await fc.assert(same, { numRuns: RUNS });
  });

  test("a refusal is as a server's error if steps are queued behind it, and else harmless", async () => {
    const lossy = Array(6).fill("lossy");
    const same = fc.asyncProperty(scenarios(pipeline, lossy), async (scenario) => {
      const standIn = (id, isLast) => (isLast ? ["select"] : FAILING(id));
      const { outcomes, stored } = await play(pg, pipeline, false, scenario, standIn);
      expect(await play(pg, pipeline, true, scenario, LOSSY)).toMatchObject({ outcomes, stored });
    });
    await fc.assert(same, { numRuns: RUNS });
  });

  test("no transfer commits in part unless its error was seen first", async () => {
    // After sending each statement, the program waits for nothing, or for any one sent so far.
    const waits = fc.array(fc.option(fc.nat(), { freq: 2 }), { minLength: 4, maxLength: 4 });
    const client = await connect(pg, pipeline, true);
    let id = 0;
    const whole = fc.asyncProperty(waits, fc.nat(2), async (pauses, unfit) => {
      const legs = [0, 1, 2].map((leg) => [INSERT, [++id, leg === unfit ? "5.005" : "5"]]);
      const sent = [];
      let hasSeen = false;
      for (const [index, args] of [["begin"], ...legs].entries()) {
        sent.push(
          client.query(...args).catch(() => {
            hasSeen = true;
          }),
        );
        if (pauses[index] !== null) await sent[pauses[index] % sent.length];
      }
      const sawBeforeCommit = hasSeen;
      await client.query("commit");
      const kept = await db.query("select from entry where id > $1", [id - 3]);
      expect(hasSeen).toBe(true);
      if (!sawBeforeCommit) expect(kept).toEqual([]);
    });
    await fc.assert(whole, { numRuns: 4 * RUNS }).finally(() => client.end());
  });
});
