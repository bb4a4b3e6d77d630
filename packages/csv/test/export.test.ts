import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { PassThrough, Writable } from "node:stream";
import { exportCsv, importCsv } from "@pgfixed/csv";
import { withFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { failure } from "./files.ts";

const db = await testDatabase();
const pool = new pg.Pool({ connectionString: db.url, max: 1 });
// Settings under which a plain COPY would lose digits or swap day and month.
await pool.query(
  "set datestyle = 'SQL, DMY'; set extra_float_digits = -3; set timezone = 'Asia/Kolkata'",
);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-export-"));
const file = path.join(folder, "out.csv");
afterAll(async () => {
  await pool.end();
  fs.rmSync(folder, { recursive: true });
});

async function exported(query, database = pool) {
  await exportCsv(database, file, { query });
  return fs.readFileSync(file, "utf8");
}

async function expectRoundTrip(table) {
  await db.query(
    `drop table if exists twin; create table twin (like ${table} including generated)`,
  );
  await exportCsv(pool, file, { table });
  await importCsv(pool, file, { table: "twin" });
  const rows = (name) => db.query(`select r::text from ${name} r order by 1`);
  expect(await rows("twin")).toEqual(await rows(table));
}

test("every digit is written, and negative numbers stay numbers", async () => {
  const query = "select -12345678901234567.890 a, (-1234.5)::money b, -7 c, 0.1::float8 + 0.2 d;";
  expect(await exported(query)).toBe(
    "a,b,c,d\n-12345678901234567.890,-1234.50,-7,0.30000000000000004\n",
  );
});

test("text that a spreadsheet would run is made harmless, in the header too", async () => {
  const texts = "'=1+1', '+1', '-1', '@a', ' =a', E'\\t=a', '''=a', 'a=b', '', null";
  expect((await exported(`select unnest(array[${texts}]) "=x", 1 n`)).split(",1\n")).toEqual([
    ...["'=x,n\n'=1+1", "'+1", "'-1", "'@a", "' =a", `"'\t=a"`, "''=a", "a=b", '""', "", ""],
  ]);
});

test("a table of many types imports back to the same rows", async () => {
  await db.query(`create type mood as enum ('-', 'ok');
    create table kinds (id int generated always as identity primary key, "Net, amount" numeric(19,4),
      bare numeric, list numeric(9,2)[], cash money, f4 real, f8 float8, big bigint, day date,
      at timestamptz, span interval, ok boolean, doc jsonb, bytes bytea, code char(4), mood mood,
      tags text[], twice numeric generated always as (bare * 2) stored);
    insert into kinds values
      (default, -123456789012345.6789, 1.500, '{{1.10,NULL}}', -92233720368547758.08, 262144.125,
       1e23, -9223372036854775808, '2025-02-01', '2025-02-01 01:02:03.456789Z', '-1 day 2 hours',
       true, '-12345678901234567.89', '\\x00ff', 'a', '-', '{"a,b",""}'),
      (default, 0, 12.250, '{}', 0, 'NaN', '-Infinity', 0, '-infinity', '1800-01-01Z', '0', false,
       '{"a":"\\\\"}', '', '', 'ok', '{}'),
      (default, null, null, null, null, 16777216, 1.125, null, '0044-03-15 BC', 'infinity', null,
       null, null, null, null, null, null)`);
  await expectRoundTrip("kinds");
});

test("any text, NULL and amount imports back to the same rows", async () => {
  const text = fc.string({
    unit: fc.constantFrom(..."a1é😀 ,;|\t\"'\n\r=+-@\\.N\ufeff", "\\N"),
    maxLength: 6,
  });
  const rows = await fc.sample(
    fc.tuple(
      fc.option(text),
      fc.option(text),
      fc.bigInt(-(10n ** 18n), 10n ** 18n).map(String),
      fc.float(),
    ),
    { numRuns: 4500 },
  );
  await db.query("create table texts (a text, b varchar(20), v numeric(21,3), f real)");
  await db.query(
    "insert into texts select a, b, v * 0.001, f from unnest($1::text[], $2::text[], $3::numeric[], $4::real[]) u (a, b, v, f)",
    [0, 1, 2, 3].map((at) => rows.map((row) => row[at])),
  );
  await expectRoundTrip("texts");
});

test("a column that could be read as thousands gets one leading zero, and imports back", async () => {
  await db.query("create table dinars (v numeric(9,3)); insert into dinars values (-1.25), (2.5)");
  expect(await exported("table dinars")).toBe("v\n-01.250\n2.500\n");
  await expectRoundTrip("dinars");
});

test.each(["v numeric", "memo text, day date"])(
  "a row of NULLs imports back: %s",
  async (columns) => {
    await db.query(`drop table if exists gaps; create table gaps (${columns});
    insert into gaps values (null), ('1'), (null)`);
    await expectRoundTrip("gaps");
  },
);

test("rows of nothing but NULL in text columns are counted in a note", async () => {
  const { notes } = await exportCsv(pool, file, {
    query: "values (null, null), ($1, null)",
    values: ["a"],
  });
  expect(notes).toEqual([expect.stringMatching(/nothing but NULL.*: 1/)]);
});

test.each([
  ["a late error", "select 1.0 / (9000 - n) v from generate_series(1, 9000) n", /division by zero/],
  ["NaN", "select 'NaN'::numeric v", /v holds a value that is not finite/],
  ["a second statement", "select 1; commit; create table made ()", /multiple commands/],
  ["a write", "select nextval('kinds_id_seq')", /read-only/],
])("%s leaves the earlier file as it was", async (_, query, message) => {
  fs.writeFileSync(file, "earlier");
  expect((await failure(exported(query))).message).toMatch(message);
  expect([fs.readdirSync(folder), fs.readFileSync(file, "utf8")]).toEqual([["out.csv"], "earlier"]);
});

test("a stream that fails leaves the connection usable", async () => {
  const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error("disk full")) });
  const query = "select generate_series(1, 100000)";
  await expect(exportCsv(pool, full, { query })).rejects.toThrow("disk full");
  expect(await exported("select 1 v")).toBe("v\n1\n");
});

test("a pool with checked writes exports too", async () => {
  const checked = withFixed(new pg.Pool({ connectionString: db.url }));
  const text = await exported("select 1.50 a, '{1.10,2}'::numeric[] b", checked).finally(() =>
    checked.end(),
  );
  expect(text).toBe('a,b\n1.50,"{1.10,2}"\n');
});

test("a row with no date imports back unasked", async () => {
  await db.query(`create table dues (day date, amount numeric(9,2));
    insert into dues values ('2025-01-02', 1.5), (null, 2.5), ('2025-01-03', 7)`);
  const file = new PassThrough();
  await exportCsv(pool, file, { table: "dues" });
  expect((await importCsv(pool, file.end(), { table: "dues" })).rows).toBe(3);
});
