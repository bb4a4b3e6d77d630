import { readFileSync } from "node:fs";
import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { projects } from "../../schema/test/project.ts";
import { pgfixed } from "./run.ts";

const db = await testDatabase();
const CREATE = "create table entry (id int primary key, amount numeric(19,4), fee float8);";
await db.query(`${CREATE} insert into entry values (1, 1200.5, 0.1), (2, 1.005, null)`);

const cwd = projects(import.meta.dirname)({
  "sql/1.sql": CREATE,
  "sql/2.sql":
    "alter table entry alter amount type numeric(21,4);\nalter table entry alter amount type numeric(21,2);",
  "widen.sql": "alter table entry alter amount type numeric(21,4);",
  "schema.prisma": "model entry {\n amount Decimal @db.Decimal(19, 2)\n}",
  "mine.ts": "export const precious = 1;",
});
const run = (...args) => pgfixed([...args, "--url", db.url], { cwd });

test("audit prints each column, each risk and its fix", async () => {
  expect(await run("audit")).toMatchObject({
    status: 1,
    stdout: `\
Column        Type              Values  Scale used  Digits used  Headroom  NaN
entry.amount  numeric(19,4)          2           3            4        11    0
entry.fee     double precision       1           1            0         -    0

risk  entry.fee: A float cannot hold most decimals, so its sums drift.
      pgfixed migrate entry.fee --to "numeric(19,2)"

2 columns of amounts, 1 at risk.
`,
  });
  const { json } = await run("audit", "--json", "--sample");
  expect(json.columns[0].usage).toMatchObject({ largest: "1200.5000", sampled: false });
});

test("check prints each verdict with its rows, and exits 1 on loss", async () => {
  expect(await run("check", "sql")).toMatchObject({
    status: 1,
    stdout: `\
instant  sql/2.sql:1  entry.amount  numeric(19,4) → numeric(21,4)
         Only the catalog changes. Prepared statements that return the column go stale.

lossy    sql/2.sql:2  entry.amount  numeric(21,4) → numeric(21,2)
         Of 2 rows, 1 row would round.
         Row    Value  Becomes
         id=2  1.0050     1.01
         To change it safely: pgfixed migrate entry.amount --to "numeric(21,2)"
         To accept it as it is: --accept a5547930512c

Skipped 1 file as applied, since the database has what they make (--after overrides this).
Checked 1 file: 2 findings, 1 failing.
To accept a finding, add --accept ID to this command: it is recorded in pgfixed-baseline.json.
In a migration that has not run anywhere, the line "-- pgfixed-allow" above a statement does too.
`,
  });
  expect(await run("check", "widen.sql", "--json")).toMatchObject({
    status: 0,
    json: { ok: true },
  });
});

test("check --accept records a finding, which then passes", async () => {
  const elsewhere = { cwd: path.join(cwd, "sql") };
  const accepting = await pgfixed(["check", ".", "--accept", "a5547930512c"], elsewhere);
  expect(accepting.stdout).toContain("Added 1 finding to pgfixed-baseline.json.");
  expect((await run("check", "sql", "--baseline", "sql/pgfixed-baseline.json")).status).toBe(0);
});

test("check says so when it has no database", async () => {
  expect(await pgfixed(["check", "sql"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("No database was given"),
  });
});

test("check --schema prints the drift", async () => {
  expect(await run("check", "--schema", "schema.prisma")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("entry.amount  numeric(19,2)  numeric(19,4)  scale"),
  });
});

test("codegen writes a file, tells when it is stale, and overwrites no other", async () => {
  const verify = async () => (await run("codegen", "--output", "db/fixed.ts", "--verify")).status;
  expect(await verify()).toBe(1);
  expect((await run("codegen", "--output", "db/fixed.ts")).stdout).toBe(
    "Wrote 1 column to db/fixed.ts.\n",
  );
  expect(readFileSync(path.join(cwd, "db/fixed.ts"), "utf8")).toContain("amount: numeric(19, 4),");
  expect(await verify()).toBe(0);
  expect((await run("codegen", "--output", "mine.ts")).status).toBe(2);
  expect(readFileSync(path.join(cwd, "mine.ts"), "utf8")).toBe("export const precious = 1;");
});
