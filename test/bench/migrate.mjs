// Takes a column of 1,000,000 rows from numeric(19,2) to numeric(21,4) under four writers: by a
// plain ALTER, and by `pgfixed migrate --online`. A tenth of the rows shows whether the command's
// memory follows the table. `npm run bench -- migrate ROWS` sets the larger size.
import { execFile } from "node:child_process";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { launchPostgres } from "@pgfixed/test-postgres";
import pg from "pg";
import { printTable, times, verdict } from "./harness/report.mjs";

const WRITERS = 4;
const PAUSE_MS = 2;
const STALL_TARGET = 0.2;
const MEMORY_TARGET = 1.25;
const COMMAND = path.resolve(import.meta.dirname, "../../packages/cli/bin/pgfixed.js");
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** Each way to make the change. The command runs in a process of its own, as a user's would. */
const WAYS = {
  async "plain ALTER"(client) {
    await client.query("alter table entry alter amount type numeric(21,4)");
  },
  async "pgfixed migrate"(_, url) {
    const args = ["migrate", "entry.amount", "--to", "numeric(21,4)", "--online", "--apply"];
    const { stderr } = await promisify(execFile)(
      process.execPath,
      ["--import", REPORT_MEMORY, COMMAND, ...args],
      { env: { ...process.env, DATABASE_URL: url } },
    );
    return Number(stderr.trim().split("\n").at(-1)) / 1024;
  },
};

async function connect(url) {
  const client = new pg.Client(url);
  await client.connect();
  return client;
}

async function fill(client, rows) {
  await client.query(`
    drop table if exists entry;
    create table entry (id bigint primary key, account int not null, memo text,
      amount numeric(19,2) not null default 0 check (amount >= 0));
    insert into entry select n, n % 1000, 'Entry ' || n, n * 1.01 from generate_series(1, ${rows}) n;
    create index on entry (account, amount)`);
  await client.query("vacuum analyze entry");
}

/**
 * Inserts, adds to and deletes rows of its own until `signal` aborts. `written` gets the cents that
 * each row it touched must have, or `null` for a row that must be gone.
 */
async function write(url, { writer, rows, written, signal }) {
  const client = await connect(url);
  let [writes, longest, seed] = [0, 0, writer + 1];
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  try {
    for (; !signal.aborted; writes++) {
      const own = (index) => index * WRITERS + writer + 1;
      const picked = own(below(Math.floor(rows / WRITERS)));
      const inserts = writes % 4 === 0 || written.get(picked) === null;
      const id = inserts ? own(rows + writes) : picked;
      const cents = below(1_000_000);
      const start = performance.now();
      if (inserts) {
        const sql = "insert into entry (id, account, amount) values ($1, 0, $2::int * 0.01)";
        await client.query(sql, [id, cents]);
        written.set(id, cents);
      } else if (writes % 20 === 1) {
        await client.query("delete from entry where id = $1", [id]);
        written.set(id, null);
      } else {
        const sql = "update entry set amount = amount + $2::int * 0.01 where id = $1";
        await client.query(sql, [id, cents]);
        written.set(id, (written.get(id) ?? id * 101) + cents);
      }
      longest = Math.max(longest, performance.now() - start);
      await sleep(PAUSE_MS);
    }
    return { writes, longest };
  } finally {
    await client.end();
  }
}

/** The rows that are missing, extra, or not what the writers and the first fill make them. */
async function countWrong(client, rows, written) {
  const result = await client.query(
    `with written as (select * from unnest($1::bigint[], $2::bigint[]) w (id, cents)),
       expected as (
         select id, cents from written where cents is not null
         union all
         select n, n * 101 from generate_series(1, $3::bigint) n
         where not exists (select from written where id = n))
     select count(*)::int from expected full join entry using (id)
     where amount::text is distinct from (cents * 0.0100)::text`,
    [[...written.keys()], [...written.values()], rows],
  );
  return result.rows[0].count;
}

async function measure(client, url, way, rows) {
  await fill(client, rows);
  const [written, stop] = [new Map(), new AbortController()];
  const writing = Array.from({ length: WRITERS }, (_, writer) =>
    write(url, { writer, rows, written, signal: stop.signal }),
  );
  const changing = (async () => {
    await sleep(500);
    const start = performance.now();
    const megabytes = await WAYS[way](client, url);
    const seconds = (performance.now() - start) / 1000;
    await sleep(500);
    return { megabytes, seconds };
  })().finally(() => stop.abort());
  const [change, ...writers] = await Promise.all([changing, ...writing]);
  return {
    way,
    rows,
    ...change,
    writes: writers.reduce((total, { writes }) => total + writes, 0),
    stall: Math.max(...writers.map(({ longest }) => longest)),
    wrong: await countWrong(client, rows, written),
  };
}

const large = Number(process.argv[2] ?? 1_000_000);
if (!Number.isInteger(large) || large < 100) {
  console.error(`The count of rows is a whole number, 100 or more, not "${process.argv[2]}".`);
  process.exit(2);
}
const database = await launchPostgres();
const client = await connect(database.url);
try {
  const small = await measure(client, database.url, "pgfixed migrate", Math.round(large / 10));
  const plain = await measure(client, database.url, "plain ALTER", large);
  const online = await measure(client, database.url, "pgfixed migrate", large);
  const runs = [plain, online, small];
  const whole = (number) => (number === undefined ? "-" : Math.round(number).toLocaleString("en"));
  printTable(`numeric(19,2) to numeric(21,4), under ${WRITERS} writers`, [
    ["", "rows", "seconds", "writes", "longest stall, ms", "wrong rows", "peak MB"],
    ...runs.map(({ way, rows, seconds, writes, stall, wrong, megabytes }) => [
      ...[way, whole(rows), seconds.toFixed(1)],
      ...[writes, stall, wrong, megabytes].map(whole),
    ]),
  ]);

  const wrong = runs.reduce((total, run) => total + run.wrong, 0);
  const [stall, memory] = [online.stall / plain.stall, online.megabytes / small.megabytes];
  printTable("Targets", [
    ["", "measured", "at most", ""],
    ["rows lost or changed", wrong, 0, verdict(wrong === 0)],
    ["stall, against ALTER's", times(stall), times(STALL_TARGET), verdict(stall <= STALL_TARGET)],
    [
      "memory, at 10× the rows",
      times(memory),
      times(MEMORY_TARGET),
      verdict(memory <= MEMORY_TARGET),
    ],
  ]);
  if (wrong > 0) process.exitCode = 1;
} finally {
  await client.end();
  await database.stop();
}
