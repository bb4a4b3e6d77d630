import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { afterAll, beforeEach, expect, test } from "vitest";
import { pgfixed, start } from "./run.ts";

const db = await testDatabase();
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-cli-"));
const env = { DATABASE_URL: db.url };
const run = (args, input) => pgfixed(args, { env, cwd, input });
const stored = async () =>
  (await db.query("select entry::text from entry")).map((row) => row.entry);
afterAll(() => fs.rmSync(cwd, { recursive: true }));
beforeEach(() =>
  db.query(
    "drop table if exists entry; create table entry (day date, memo text, amount numeric(19,2))",
  ),
);

test("import takes each flag, and prints the count and the total", async () => {
  const input = Buffer.from(
    "Tag;Text;Betrag\n01.02.2025;\xe8;1.000\n02.02.2025;-;0,125\nSumme;;1\n",
    "latin1",
  );
  const flags =
    "--map Tag=day --map Text=memo --map Betrag=amount --locale de --rounding halfEven " +
    "--date-format DD.MM.YYYY --encoding windows-1250 --null - --totals-row skip";
  const { status, stdout, stderr } = await run(
    ["import", "-", "--table", "entry", ...flags.split(" ")],
    input,
  );
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/totals: line 4.*Imported 2 rows into entry.*amount +1000\.12/s);
  expect(await stored()).toEqual(["(2025-02-01,č,1000.00)", "(2025-02-02,,0.12)"]);
});

test("import reports the first 20 bad rows, stores nothing and exits 1", async () => {
  const input = `amount\n0.50\n\x1b[2J\n${"1.005\n".repeat(24)}`;
  const { status, stdout } = await run(["import", "-", "--table", "entry"], input);
  expect(status).toBe(1);
  expect(stdout).toMatch(/3 +entry\.amount +\\x1b\[2J/);
  expect(stdout).toMatch(
    /22 +entry\.amount +1\.005 +numeric\(19,2\) cannot hold.*\nNothing was stored\. Found 25/,
  );
  const { json } = await run(["import", "-", "--table", "entry", "--json"], input);
  expect([json.ok, json.badRows, json.problems[1].code]).toEqual([false, 25, "SCALE_EXCEEDED"]);
  expect(await stored()).toEqual([]);
});

test("an export imports back, through a file or a pipe", async () => {
  await db.query("insert into entry values ('2025-02-01', '=1', -0.5)");
  const piped = await run(["export", "--query", "table entry"]);
  expect(piped.stdout).toBe("day,memo,amount\n2025-02-01,'=1,-0.50\n");
  expect((await run(["export", "--table", "entry", "-o", "out.csv"])).stdout).toContain("1 row");
  const { json } = await run(["import", "out.csv", "--table", "entry", "--json"]);
  expect(json).toEqual({
    ok: true,
    table: "entry",
    rows: 1,
    totals: { amount: "-0.50" },
    notes: [],
  });
  expect(await stored()).toEqual(Array(2).fill("(2025-02-01,=1,-0.50)"));
});

test("an interrupted export leaves no file", async () => {
  const query = "select n from (select generate_series(1, 1e12::int8) n) s";
  const child = start(["export", "--query", query, "-o", "big.csv"], { env, cwd });
  const files = () => fs.readdirSync(cwd).filter((name) => name.startsWith("big"));
  await expect
    .poll(files, { timeout: 60_000 })
    .toHaveLength(1)
    .finally(() => child.kill("SIGINT"));
  await once(child, "close");
  expect(files()).toEqual([]);
});

test.each([
  "import missing.csv --table entry",
  "import - --table entry --map Amount",
  "export",
  "export --table missing",
  "export --table entry --json",
])("pgfixed %s is a wrong call", async (call) => {
  expect((await run(call.split(" "), "amount\n1\n")).status).toBe(2);
});

test("the command that is shown for a file with no header loads it", async () => {
  fs.writeFileSync(path.join(cwd, "bare.csv"), "14/03/2025,Cafe,-4.50\n17/03/2025,Tools,-20.00\n");
  const { status, stderr } = await run(["import", "bare.csv", "--table", "entry"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('\n  2  "Cafe"\n  3  "-4.50"')]);
  const [, command] = /^ {2}pgfixed (.*)$/m.exec(stderr);
  expect((await run(command.split(" "))).status).toBe(0);
  expect(await stored()).toEqual(["(2025-03-14,Cafe,-4.50)", "(2025-03-17,Tools,-20.00)"]);
});

test("a dry run shows the columns, the first rows, the lines left out and the totals", async () => {
  const flags = "--table entry --dry-run --totals-row skip --skip-lines 3 --skip-lines 9-";
  const input = "day;amount\n14.03.2025;-4,50\nx\nSumme;-4,50\n";
  const { status, stdout } = await run(["import", "-", ...flags.split(" ")], input);
  expect([status, await stored()]).toEqual([0, []]);
  expect(stdout).toMatch(
    /decimal comma.*2 +2025-03-14 +-4\.50.*3,9-.*Line 4.*Would import 1 row.*amount +-4\.50/s,
  );
});

test("an export into a missing folder names the folder", async () => {
  const { status, stderr } = await run(["export", "--table", "entry", "-o", "none/out.csv"]);
  expect([status, stderr]).toEqual([
    2,
    'error: Cannot write "none/out.csv": the folder "none" does not exist.\n',
  ]);
});
