import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { beforeEach, expect, test } from "vitest";
import { projects } from "../../schema/test/project.ts";
import { pgfixed } from "./run.ts";

const db = await testDatabase();
const project = projects(import.meta.dirname);
const migrate = (...args) => pgfixed(["migrate", "entry.amount", "--url", db.url, ...args]);
const amounts = async () =>
  (await db.query("select amount::text from entry order by id")).map((row) => row.amount);

beforeEach(() =>
  db.query(`
    drop table if exists entry;
    create table entry (id int primary key, amount float8 not null check (amount > 0));
    insert into entry values (1, 19.99), (2, 1.005)`),
);

test("without --apply it prints the plan and its SQL, and changes nothing", async () => {
  const { status, stdout } = await migrate("--to", "numeric(19,4)");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /double precision → numeric\(19,4\).*rewrite.*check entry_amount_check.*type numeric\(19,4\).*--apply/s,
  );
  expect(await amounts()).toEqual(["19.99", "1.005"]);
});

test("the SQL that a plan prints is the migration", async () => {
  const { json } = await migrate("--to", "numeric(19,4)", "--json");
  await db.query(json.plan.steps.flatMap((step) => step.sql).join(";"));
  expect(await amounts()).toEqual(["19.9900", "1.0050"]);
});

test.each([[], ["--apply"]])("a value that would change is shown, with exit 1", async (...args) => {
  const { status, stdout } = await migrate("--to", "numeric(19,2)", ...args);
  expect(status).toBe(1);
  expect(stdout).toMatch(/1\.005 \(id=2\).*--rounding.*Nothing was changed/s);
  expect(await amounts()).toEqual(["19.99", "1.005"]);
});

test("--apply reports what a named mode rounded", async () => {
  const { status, stdout } = await migrate("--to", "numeric(19,2)", "--rounding=ceil", "--apply");
  expect(status).toBe(0);
  expect(stdout).toContain("Rounding changed 1 row, by a net difference of 0.005.");
  expect(await amounts()).toEqual(["19.99", "1.01"]);
});

test("--apply says that minor units became whole ones", async () => {
  await db.query("alter table entry alter amount type int using amount * 1000");
  const { stdout } = await migrate("--to", "numeric(19,3)", "--minor-units", "3", "--apply");
  expect(stdout).toContain("Its values are in whole units, none rounded.");
  expect(await amounts()).toEqual(["19.990", "1.005"]);
});

test("--json gives one document, for a refusal, a change and a repeat", async () => {
  const args = ["--to", "numeric(19,2)", "--online", "--strict", "--apply", "--json"];
  expect((await migrate(...args)).json).toMatchObject({
    ok: false,
    applied: false,
    plan: { refusals: [{ code: "SCALE_EXCEEDED" }] },
  });
  expect((await migrate(...args, "--rounding", "floor")).json).toMatchObject({
    ok: true,
    applied: true,
    plan: { route: "online", to: "numeric(19,2) strict" },
    rowsChanged: 1,
    netDifference: "-0.005",
  });
  expect((await migrate(...args)).json).toMatchObject({ ok: true, applied: false });
});

test("--abort with nothing to abort is no failure", async () => {
  expect(await migrate("--abort")).toMatchObject({
    status: 0,
    stdout: "entry.amount has no unfinished migration.\n",
  });
});

test.each([
  [[], "--to"],
  [["--to", "float8"], "must be a NUMERIC"],
  [["--to", "numeric", "--minor-units", "two"], "whole number"],
  [["--abort", "--apply"], "cannot be used with"],
  [["--to", "numeric", "--sql", "--online"], "cannot go online"],
])("%j is a wrong call", async (args, message) => {
  const { status, stderr } = await migrate(...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("--sql prints nothing but SQL, which check knows and which may run twice", async () => {
  const { status, stdout, stderr } = await migrate(
    "entry.id",
    "--to",
    "numeric(19,4)",
    "--strict-by",
    "check",
    "--sql",
  );
  expect([status, await amounts()]).toEqual([0, ["19.99", "1.005"]]);
  expect(stderr).toContain("entry.id: The integers are taken as whole units.");
  const file = path.join(project({ "1.sql": stdout }), "1.sql");
  expect(await pgfixed(["check", file, "--url", db.url])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Written by pgfixed migrate --sql"),
  });
  await db.query(stdout + stdout);
  expect(await amounts()).toEqual(["19.9900", "1.0050"]);
});

test("--sql prints none if the change is refused", async () => {
  expect(await migrate("--to", "numeric(19,2)", "--sql")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("1.005 (id=2)"),
  });
});

test("several columns have their plans, one set of steps, and their results", async () => {
  await db.query("alter table entry add fee money, add note text");
  const args = ["entry.fee", "--to", "numeric(19,4)", "--online"];
  const { stdout } = await migrate(...args);
  expect(stdout).toMatch(/entry.amount .*MOVES +from column 2 to column 3.*entry.fee .*MOVES/s);
  expect(stdout.match(/-- Swap the columns/g)).toHaveLength(1);
  expect((await migrate(...args, "--apply", "--json")).json).toMatchObject({
    ok: true,
    results: [{ plan: { column: "entry.amount" } }, { plan: { column: "entry.fee" } }],
  });
});
