import { PassThrough } from "node:stream";
import { numeric } from "@pgfixed/core";
import { exportCsv, importCsv } from "@pgfixed/csv";
import { withFixed } from "@pgfixed/pg";
import { columnCheck } from "@pgfixed/sql/internal";
import { sharedData, testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";
import { failure } from "./files.ts";

const db = await testDatabase();
const pool = new pg.Pool({ connectionString: db.url, max: 1 });
afterAll(() => pool.end());
await db.query("create domain cents as numeric(9,2); create type pair as (a numeric(9,2), b text)");

const create = (columns) => db.query(`drop table if exists t cascade; create table t (${columns})`);
const load = (content, options) =>
  importCsv(pool, Buffer.from(content), { table: "t", ...options });
const stored = async (what = "v") =>
  (await db.query(`select (${what})::text v from t`)).map((row) => row.v);
const trigger = (when, body) =>
  db.query(`create or replace function f() returns trigger language plpgsql as $$ begin ${body}; end $$;
            create ${when} for each row execute function f()`);

describe.each([
  ["moj-2011-03.csv", { AMOUNT: "amount", DATE: "day" }, 871, "428603933.54", "2011-03-09"],
  [
    "newcastle-2011-10-cp1252.csv",
    { "Grand Total": "amount", "Payment Date": "day" },
    209,
    "387929.66",
    "2011-10-24",
  ],
  ["be-kbc-card.csv", { bedrag: "amount", "datum verrichting": "day" }, 3, "2.73", "2020-02-01"],
  ["nl-bunq.csv", { Amount: "amount", Date: "day" }, 7, "-23.82", "2018-12-06"],
  ["ecb-2025.csv", { USD: "amount", Date: "day", CYP: "other" }, 255, "288.1457", "2025-12-31"],
])("%s", (name, map, rows, total, firstDay) => {
  test.skipIf(!sharedData(name))("gives its published total", async () => {
    await create("day date, amount numeric, other numeric");
    const words = map.CYP ? "N/A" : undefined;
    const result = await importCsv(pool, sharedData(name), { table: "t", map, null: words });
    expect([result.rows, `${result.totals.amount}`]).toEqual([rows, total]);
    expect(await stored("count(*), sum(amount)")).toEqual([`(${rows},${total})`]);
    expect((await stored("day"))[0]).toBe(firstDay);
  });
});

describe("what COPY would change without a word is refused:", () => {
  test.each([
    ["numeric(9,2)", "0.005", "0.50", "0.50"],
    ["cents", "0.005", "0.5", "0.50"],
    ["numeric", "NaN", "0.500", "0.500"],
    ["numeric(9,2)[]", "{1.005}", "{1.5,NULL}", "{1.50,NULL}"],
    ["cents[]", "{1.005}", "[0:0]={1.5}", "[0:0]={1.50}"],
    ["money", "0.005", "(1,234.5)", "-$1,234.50"],
    ["real", "1234567.12", "0.1", "0.1"],
    ["float8", "12345678901234567.89", "1.234,5", "1234.5"],
    ["float8[]", "{12345678901234567.89}", "{0.1,NaN}", "{0.1,NaN}"],
    ["int", "2147483648", "1,234,567.00", "1234567"],
    ["smallint", "1.5", "-32768", "-32768"],
    ["varchar(3)", "abc  ", "é€😀", "é€😀"],
    ["char(3)", "abcd", "abc  ", "abc"],
    ["date", "01/02/2025", "13/02/2025", "2025-02-13"],
    ["date", "2025-01-02 10:30", "2025-01-02T00:00:00Z", "2025-01-02"],
    ["date[]", "{01/02/2025}", "{2025-02-01}", "{2025-02-01}"],
    ["daterange", "[1.2.2025,)", "[2025-02-01,)", "[2025-02-01,)"],
    ["timestamp", "2025-01-02 10:30+02", "1/13/2025 12:05 AM", "2025-01-13 00:05:00"],
    ["timestamp(0)", "2025-01-02 23:59:59.5", "2025-01-02T10:30:00.000", "2025-01-02 10:30:00"],
    ["time(1)", "10:30:00.25", "10:30:00.2", "10:30:00.2"],
  ])("%s and %j", async (type, bad, good, expected) => {
    await create(`v ${type}`);
    const { problems } = await failure(load(`v\n"${bad}"\n`));
    expect(problems).toMatchObject([{ line: 2, column: "t.v", text: bad }]);
    expect(problems[0].cause).not.toContain("Postgres refused");
    await load(`v\n"${good}"\n`);
    expect(await stored()).toEqual([expected]);
  });

  test("an amount inside a composite", async () => {
    await create("v pair");
    expect(await failure(load('v\n"(1.005,a)"\n'))).toMatchObject({
      code: "UNCHECKED_WRITE",
      column: "t.v",
    });
  });

  test.skipIf(db.version < 15)("a negative scale", async () => {
    await create("v numeric(5,-2)");
    expect(await failure(load("v\n150\n"))).toMatchObject({ code: "SCALE_EXCEEDED" });
    expect(`${(await load("v\n150\n", { rounding: "halfEven" })).totals.v}`).toBe("200");
  });
});

test("a strict column is checked and rounded like any other", async () => {
  await db.query(
    "create domain strict as numeric check (value = trunc(value, 2) and abs(value) < 1e17)",
  );
  await create("v strict");
  expect(await failure(load("v\n0.125\n"))).toMatchObject({ code: "SCALE_EXCEEDED" });
  await load("v\n0.125\n", { rounding: "halfEven" });
  expect(await stored()).toEqual(["0.12"]);
});

test("so is one that is strict by a check", async () => {
  await create(`v numeric check (${columnCheck("v", numeric(19, 2))})`);
  await load("v\n0.125\n", { rounding: "halfEven" });
  expect(await stored()).toEqual(["0.12"]);
});

describe("nothing is stored", () => {
  const many = Array.from({ length: 20_000 }, (_, id) => `${id},1.25\n`).join("");

  test("when the last of many rows is bad", async () => {
    await create("id int, v numeric(9,2)");
    expect((await failure(load(`id,v\n${many}0,1.255\n`))).problems).toMatchObject([
      { line: 20_002 },
    ]);
    expect(await stored()).toEqual([]);
  });

  test.each([
    ["a key", "id int primary key, v numeric", "7,1", /duplicate key.*\(id\)=\(7\)/],
    ["a check", "id int, v numeric check (v > 0)", "-1,-1", /check constraint/],
    ["its type", "id oid, v numeric", "x,1", /invalid input syntax/],
  ])(
    "when Postgres refuses a row for %s, and the report has its line",
    async (_, columns, row, cause) => {
      await create(columns);
      const { problems } = await failure(
        load(`Title\nid,v\n\n${many}${row}\n${many.replaceAll(",", "00001,")}`),
      );
      expect(problems).toMatchObject([{ line: 20_004, cause: expect.stringMatching(cause) }]);
      expect(await stored()).toEqual([]);
    },
  );

  test("when a required cell is empty", async () => {
    await create("id int, v numeric not null");
    expect(await failure(load("id,v\n1,\n2,\n"))).toMatchObject({ badRows: 2, column: "t.v" });
  });

  test.each([
    [
      "rounds",
      "trigger g before insert on t",
      "new.v = round(new.v); return new",
      /t\.v is 1\.25 in the file, but 1\.00/,
    ],
    [
      "drops",
      "trigger g before insert on t",
      "return null",
      /count of rows is 1 in the file, but 0/,
    ],
    [
      "later changes",
      "constraint trigger g after insert on t initially deferred",
      "update t set v = 0; return null",
      /but 0\.00/,
    ],
  ])("when a trigger %s a row", async (_, when, body, message) => {
    await create("v numeric(9,2)");
    await trigger(when, body);
    expect(await failure(load("v\n1.25\n"))).toMatchObject({
      code: "UNCONFIRMED_IMPORT",
      message: expect.stringMatching(message),
    });
    expect(await stored()).toEqual([]);
  });
});

describe("the total is confirmed", () => {
  test("while another writer commits", async () => {
    await create("v numeric(9,2)");
    await db.query("insert into t values ('NaN')");
    await trigger(
      "trigger g before insert on t",
      "if new.v < 9 then perform pg_advisory_xact_lock(5); end if; return new",
    );
    const other = new pg.Client(db.url);
    await other.connect();
    await other.query("begin; select pg_advisory_xact_lock(5); insert into t values (100)");
    const result = load("v\n1.25\n");
    await expect
      .poll(() => db.query("select from pg_locks where locktype = 'advisory' and not granted"), {
        timeout: 30_000,
      })
      .not.toHaveLength(0);
    await other.query("commit");
    await other.end();
    expect(`${(await result).totals.v}`).toBe("1.25");
  });

  test("where a trigger touches older rows", async () => {
    await create("v numeric(9,2), seen int");
    await db.query("insert into t values (7), ('NaN')");
    await trigger("trigger g after insert on t", "update t set seen = 1; return null");
    expect(`${(await load("v\n1.25\n")).totals.v}`).toBe("1.25");
  });

  test("across partitions", async () => {
    await db.query(`create table parts (v numeric(9,2)) partition by range (v);
      create table low partition of parts for values from (minvalue) to (0);
      create table high partition of parts default; insert into parts values (9)`);
    expect(`${(await load("v\n-1.25\n3.5\n", { table: "parts" })).totals.v}`).toBe("2.25");
  });
});

describe("headers", () => {
  test("match columns regardless of case and spaces, and other columns keep their defaults", async () => {
    await create("grand_total numeric(9,2), \"payDate\" date, kind text default 'bank'");
    await load("Grand Total ,PAY DATE\n1.5,2025-01-02\n");
    expect(await stored("t")).toEqual(["(1.50,2025-01-02,bank)"]);
  });

  test("that match no column are refused rather than dropped", async () => {
    await create("v numeric, memo text");
    expect((await failure(load("v,fee\n1,2\n"))).message).toMatch(/matches "fee".*--map/);
    await load("v,memo,fee\n1,a,2\n", { map: { fee: "v" } });
    expect(await stored("t")).toEqual(["(2,)"]);
  });

  test("and names stay text in SQL", async () => {
    await db.query('create table "Odd"";drop" ("a""; --" numeric(9,2))');
    const result = await load('"a""; --"\n1.5\n', { table: 'Odd";drop' });
    expect(`${result.totals['a"; --']}`).toBe("1.50");
    expect(await failure(load("v\n1\n", { table: "no; such" }))).toMatchObject({
      code: "INVALID_ARGUMENT",
    });
  });
});

test("notes say what was detected and what was dropped", async () => {
  await create("v numeric(9,2)");
  const { notes } = await load(Buffer.from("Title\nv\n£1.50\n$2.00\n", "latin1"));
  expect(notes.join(" ")).toMatch(/windows-1252.*line 2.*t\.v mixes £ and \$/);
});

test("a note counts the rows that have no amount", async () => {
  await create("memo text, v numeric(9,2)");
  const { notes } = await load("memo,v\na,1.50\nb,\nEnd of report,\n");
  expect(notes).toEqual(["Rows stored with no amount: 2, the first on line 3."]);
});

test("a client in a transaction is refused, and its transaction is left alone", async () => {
  await create("v numeric");
  const client = await pool.connect();
  await client.query("begin; insert into t values (1)");
  const error = await failure(importCsv(client, Buffer.from("v\n2\n"), { table: "t" }));
  await client.query("rollback");
  client.release();
  expect(error).toMatchObject({ code: "INVALID_ARGUMENT" });
  expect(await stored()).toEqual([]);
});

test("a pool with checked writes imports too", async () => {
  await create("v numeric(9,2)");
  const checked = withFixed(new pg.Pool({ connectionString: db.url }));
  await importCsv(checked, Buffer.from("v\n1.25\n"), { table: "t" }).finally(() => checked.end());
  expect(await stored()).toEqual(["1.25"]);
});

test("a jsonb cell that is nested too deeply is reported with its place", async () => {
  await create("v jsonb");
  const { problems } = await failure(load(`v\n[]\n${"[".repeat(200_000)}${"]".repeat(200_000)}\n`));
  expect(problems).toMatchObject([
    { line: 3, column: "t.v", cause: expect.stringContaining("nested") },
  ]);
});

test("a total that overflows is reported with its place", async () => {
  await create("v numeric");
  const largest = "9".repeat(131_072);
  const error = await failure(load(`v\n${largest}\n7\n`));
  expect(error).toMatchObject({ code: "LIMIT_EXCEEDED", column: "t.v" });
  expect(error.message).toMatch(/line 3, the total of t\.v/);

  await trigger("trigger g before insert on t", "return new");
  await db.query("insert into t values ($1), ($1)", [largest]);
  expect((await failure(load("v\n7\n"))).message).toMatch(/total of t\.v in the database/);
});

test("no function or operator in the search path runs in place of Postgres's own", async () => {
  // Each built-in that the import or the export might name gets a twin that fails, ahead of it.
  await db.query(`create schema twins;
    do $$ declare f record; begin
      for f in
        select p.proname as name, null::name as operator, p.proargtypes as types from pg_proc p
        where p.pronamespace = 'pg_catalog'::regnamespace and p.proname = any (
          '{abs,array_to_string,chr,concat,count,format,format_type,now,pg_current_xact_id,quote_ident,scale,
            statement_timestamp,sum,to_regclass,unnest}')
        union all
        select 'operator_' || o.oid, o.oprname, p.proargtypes
        from pg_operator o join pg_proc p on p.oid = o.oprcode
        where o.oprname = any ('{=,<>,<,>,>=,+,||}') and o.oprleft = any (
          '{oid,int2,int4,name,text,"\\"char\\"",xid,numeric,timestamptz}'::regtype[])
      loop
        begin
          execute format('create function twins.%I(%s) returns boolean language plpgsql
            as $f$ begin raise exception ''a twin ran''; end $f$', f.name, oidvectortypes(f.types));
          if f.operator is not null then
            execute format('create operator twins.%s (function = twins.%I, leftarg = %s, rightarg = %s)',
              f.operator, f.name, f.types[0]::regtype, f.types[1]::regtype);
          end if;
        exception when feature_not_supported or invalid_function_definition then null;
        end;
      end loop;
    end $$`);
  await create("id int primary key, v cents, hidden pair");
  const client = new pg.Client(db.url);
  await client.connect();
  try {
    await client.query(`set search_path = twins, ${db.schema}, pg_catalog`);
    await expect(client.query("select 1::oid = 1::oid")).rejects.toThrow("a twin ran");
    await importCsv(client, Buffer.from("id,v\n1,1.25\n"), { table: "t" });
    await trigger("trigger g before insert on t", "return new");
    await importCsv(client, Buffer.from("id,v\n2,2.50\n"), { table: "t" });
    expect((await exportCsv(client, new PassThrough(), { table: "t" })).rows).toBe(2);
  } finally {
    await client.end();
  }
});
