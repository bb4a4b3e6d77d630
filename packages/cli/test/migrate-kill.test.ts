import { once } from "node:events";
import { text } from "node:stream/consumers";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { describe, expect, test, vi } from "vitest";
import { pgfixed, start } from "./run.ts";

const db = await testDatabase();

// The server holds the command in the middle of a phase, for the test to kill it there: at the end
// of a DDL statement, or inside a function that an index or a check calls for one row.
await db.query(`
  create table pause (pattern text);
  create function pause_here(id int) returns int immutable language plpgsql as $$
  begin
    if id = 600 and exists (select from ${db.schema}.pause where current_query() ~ pattern) then
      perform pg_sleep(5);
    end if;
    return id;
  end $$;
  -- Without execute, the call of an immutable function would be made once and remembered.
  create function pause_ddl() returns event_trigger language plpgsql
    as $$ begin execute 'select ${db.schema}.pause_here(600)'; end $$;
  create event trigger pause on ddl_command_end execute function pause_ddl()`);

const PHASES = [
  { phase: "prepare", pattern: "^create trigger", begun: false },
  { phase: "backfill", pattern: "^update only", begun: true },
  { phase: "index", pattern: "^create index concurrently", begun: true },
  { phase: "verify", pattern: "validate constraint", begun: true },
  { phase: "swap", pattern: "rename column", begun: true },
  { phase: "rewrite", pattern: "set default", begun: false },
];

const objects = async () =>
  (
    await db.query(`
      select attname as name from pg_attribute
      where attrelid = 'entry'::regclass and attnum > 0 and not attisdropped
      union all select conname from pg_constraint where conrelid = 'entry'::regclass and convalidated
      union all select tgname from pg_trigger
      union all select relname from pg_class where relnamespace = '${db.schema}'::regnamespace
      union all select proname from pg_proc where pronamespace = '${db.schema}'::regnamespace
      union all select typname from pg_type where typnamespace = '${db.schema}'::regnamespace and typtype = 'd'
      order by 1`)
  ).map(({ name }) => name);

describe.each(PHASES)("killed in the $phase phase", ({ phase, pattern, begun }) => {
  const command = ["migrate", "entry.amount", "--url", db.url, "--json"];
  const apply = [
    ...[...command, "--to", "numeric(19,2)", "--minor-units", "2", "--strict", "--apply"],
    ...["--batch-size", "100", phase === "rewrite" ? "--no-online" : "--online"],
  ];

  /** Kills a run and writes on. Gives the objects that there were before the run. */
  async function killed() {
    await db.query(`
      delete from pause;
      drop table if exists entry cascade; drop domain if exists entry_amount_19_2;
      create table entry (id int primary key check (pause_here(id) > 0),
        amount bigint not null default 0 check (amount >= 0));
      create index on entry (amount, pause_here(id));
      create view total as select sum(amount) from entry;
      insert into entry select n, n * 101 from generate_series(1, 1000) n`);
    const before = await objects();
    await db.query("insert into pause values ($1)", [pattern]);
    const child = start(apply);
    const ended = Promise.all([text(child.stdout), once(child, "close")]);
    const paused = `select from pg_stat_activity
      where datname = current_database() and wait_event = 'PgSleep'`;
    const stopped = async () => child.exitCode !== null || (await db.query(paused)).length > 0;
    await vi.waitUntil(stopped, { timeout: 60_000 }).finally(() => child.kill("SIGKILL"));
    expect(await ended).toEqual(["", [null, "SIGKILL"]]);
    await db.query(`
      delete from pause;
      insert into entry (id, amount) values (1001, 1001 * 101);
      update entry set id = id + 2000, amount = amount + 2000 * 101 where id in (1, 999)`);
    return before;
  }

  const rowsWhere = async (condition) =>
    (await db.query(`select count(*)::int from entry where ${condition}`))[0].count;

  test("it resumes", async () => {
    const before = await killed();
    expect((await pgfixed(apply)).json).toMatchObject({ ok: true, plan: { resumes: begun } });
    expect(await rowsWhere("amount::text = (id * 1.01)::text")).toBe(1001);
    expect(await objects()).toEqual([...before, "entry_amount_19_2"].sort());
  });

  test("it aborts", async () => {
    const before = await killed();
    expect((await pgfixed([...command, "--abort"])).json).toEqual({ ok: true, aborted: begun });
    expect(await rowsWhere("amount = id * 101 and pg_typeof(amount) = 'int8'::regtype")).toBe(1001);
    expect(await objects()).toEqual(before);
  });
});
