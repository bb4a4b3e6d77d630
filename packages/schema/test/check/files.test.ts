import path from "node:path";
import { fixedTypes, withFixed } from "@pgfixed/pg";
import { checkMigrations } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { poolOn } from "../project.ts";
import { CREATE, checkedDatabase, NARROW, summary } from "./fixture.ts";

const { db, connection, project, numbered, online, offline } = await checkedDatabase();
const fixedPools = [poolOn(db.url, { types: fixedTypes() }), withFixed(poolOn(db.url))];

test("a finding says where, what, which rows and what to do", async () => {
  const folder = numbered([`-- é\n\ncreate index on entry (id);\n\n${NARROW}`]);
  const report = await checkMigrations([folder], { connection });
  expect(JSON.parse(JSON.stringify(report))).toEqual({
    ok: false,
    basis: "database",
    checked: [path.join(folder, "1.sql")],
    applied: [],
    findings: [
      {
        ...{
          file: path.join(folder, "1.sql"),
          id: expect.stringMatching(/^[0-9a-f]{12}$/),
          line: 5,
          verdict: "lossy",
          fails: true,
          action: "type",
        },
        ...{ column: "entry.amount", from: "numeric(19,4)", to: "numeric(19,2)" },
        reason: "Of 2 rows, 1 row would round.",
        survey: {
          ...{
            rows: 2,
            rounds: 1,
            overflows: 0,
            invalid: 0,
            notFinite: 0,
            netDifference: "0.0050",
          },
          samples: [{ key: "id=2", value: "1.0050", becomes: "1.01", problem: "rounds" }],
        },
        fix: 'pgfixed migrate entry.amount --to "numeric(19,2)"',
      },
    ],
  });
  for (const pool of fixedPools)
    expect(await checkMigrations([folder], { connection: pool })).toEqual(report);
});

test("a role that cannot see every row is not told that all is well", async ({ skip }) => {
  const [{ allowed }] = await db.query(
    "select rolsuper as allowed from pg_roles where rolname = current_user",
  );
  if (!allowed) skip();
  const role = `reader_${process.pid}`;
  const reason = async (setup) => {
    await connection.query(`reset role; ${setup}; set local role ${role}`);
    const [finding] = (await checkMigrations([numbered([NARROW])], { connection })).findings;
    return `${finding.verdict}: ${finding.reason}`;
  };
  await connection.query("begin");
  try {
    expect(await reason(`create role ${role}`)).toMatch(/^lossy.*may not read/);
    const hide = `grant select on entry to ${role}; alter table entry enable row level security`;
    expect(await reason(hide)).toMatch(/^lossy.*row-level security/);
  } finally {
    await connection.query("rollback");
  }
});

test("works in a read-only transaction, and leaves it open", async () => {
  await connection.query("begin read only");
  expect(await online(`drop table entry; create table other (a int);`)).toEqual([
    "lossy entry.amount",
    "instant entry.fee_cents",
  ]);
  expect((await connection.query("show transaction_read_only")).rows[0].transaction_read_only).toBe(
    "on",
  );
  await connection.query("rollback");
});

describe("what cannot be judged fails", () => {
  test.each([
    `do $$ begin if true then ${NARROW} end if; end $$`,
    "do $$ begin execute 'alter table entry ' || 'drop amount'; end $$",
    "do $$ declare n int; begin n := convert_all(); end $$",
    "do language plperl $$ 1 $$",
    "call convert_all()",
    "select convert_all()",
    "\\i other.sql\nselect 1;",
    "alter tabel entry;",
    "begin; rollback",
  ])("%s", async (sql) => {
    expect(await checkMigrations([numbered([sql])], { connection })).toMatchObject({
      ok: false,
      findings: [{ verdict: "unknown" }],
    });
  });

  test("a table that neither the database nor the files have", async () => {
    const { findings } = await checkMigrations([numbered([NARROW.replace("entry", "typo")])], {
      connection,
    });
    expect(findings).toMatchObject([
      { verdict: "unknown", reason: expect.stringMatching(/neither.*typo\.amount/) },
    ]);
  });

  test.each([
    `DO $$ BEGIN ALTER TABLE "entry" ADD CONSTRAINT "k" FOREIGN KEY ("id") REFERENCES "entry"("id");
     EXCEPTION WHEN duplicate_object THEN null; END $$;`,
    "do $$ begin if not exists (select from pg_type where typname = 'e') then create type e as enum (); end if; end $$",
    `create function f() returns void language plpgsql as $$ begin ${NARROW} end $$`,
    `\\set ON_ERROR_STOP on\nselect pg_catalog.set_config('lock_timeout', '1s', false); -- ${NARROW}`,
    "",
  ])("but not %j", async (sql) => {
    expect(await online(sql)).toEqual([]);
  });

  test("unless a comment above the statement allows it", async () => {
    const sql = `-- pgfixed-allow: reviewed\ncall a(); -- pgfixed-allow\ncall b();\n  -- pgfixed-allow\n${NARROW}`;
    const { findings } = await checkMigrations([numbered([sql])], { connection });
    expect(findings.map(({ line, fails }) => [line, fails])).toEqual([
      [2, false],
      [3, true],
      [5, false],
    ]);
  });
});

describe("with no database", () => {
  test("the types that the files declare decide, and the report says so", async () => {
    expect(await checkMigrations([numbered([CREATE, NARROW])])).toMatchObject({
      ok: false,
      basis: "files",
      findings: [{ verdict: "lossy", reason: expect.stringContaining("no database was given") }],
    });
  });

  test("a table made in the same file is empty", async () => {
    expect(await offline(CREATE + NARROW)).toEqual(["rewrite entry.amount"]);
  });

  test("a column that they do not declare is not passed", async () => {
    expect(await offline(NARROW)).toEqual(["unknown entry.amount"]);
    expect(await offline("alter table e drop x, add x numeric")).toEqual(["lossy e.x"]);
    expect(await offline("update e set amount = amount * 1.1")).toEqual(["unknown"]);
    expect(await offline(NARROW.replace(";", " using round(amount, 2)"))).toEqual([
      "rounded entry.amount",
    ]);
  });

  test("`after` keeps the earlier files for their types alone", async () => {
    const folder = numbered([CREATE, NARROW, "alter table entry alter amount type numeric(21,2)"]);
    expect(summary(await checkMigrations([folder], { after: "2" }))).toEqual([
      "instant entry.amount",
    ]);
    await expect(checkMigrations([folder], { after: "9" })).rejects.toThrow(/not one of/);
  });
});

describe("files that the schema shows to be applied", () => {
  const history = [
    "create table entry (id int primary key, amount float8, note text, tax numeric)",
    "alter table entry alter amount type numeric(19,2), drop tax",
    "alter table entry alter amount type numeric(19,4), add fee_cents int",
  ];

  test("are skipped, and the rest judged", async () => {
    const report = await checkMigrations([numbered([...history, NARROW])], { connection });
    expect([report.applied.length, report.appliedBy, ...summary(report)]).toEqual([
      3,
      "schema",
      "lossy entry.amount",
    ]);
  });

  test("never include one that leaves the schema as it found it", async () => {
    const readd = "alter table entry drop amount, add amount numeric(19,4)";
    expect(await online(...history, readd)).toEqual(["lossy entry.amount"]);
  });

  test("never include one that merely could not run", async () => {
    expect(await online("drop table typo; alter table entry drop amount")).toEqual([
      "lossy entry.amount",
    ]);
    expect(await online(`${NARROW} alter table typo add a int`)).toEqual(["lossy entry.amount"]);
  });
});

describe("a file", () => {
  const sql = `-- prix en €\r\n--> statement-breakpoint\r\nselect 1--> statement-breakpoint\r\n${NARROW}\r\n`;
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${sql}`)],
    ["UTF-16LE", Buffer.from(`\uFEFF${sql}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${sql}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(sql, "utf16le")],
    ["a code page", Buffer.from(sql, "latin1")],
    ["CR line ends", sql.replaceAll("\n", "")],
  ])("may be in %s", async (_, bytes) => {
    const { findings } = await checkMigrations([numbered([bytes])], { connection });
    expect(findings).toMatchObject([{ verdict: "lossy", line: 4 }]);
  });

  test("is told of a space that is none to Postgres", async () => {
    const { findings } = await checkMigrations([numbered([NARROW.replace(" ", "\u00a0")])]);
    expect(findings).toMatchObject([{ fails: true, reason: expect.stringContaining("no-break") }]);
  });

  test("is refused if it has a NUL, is missing, or its folder has no SQL", async () => {
    for (const given of [
      numbered([`select 1;\0${NARROW}`]),
      path.join(project(), "x.sql"),
      project(),
    ]) {
      await expect(checkMigrations([given])).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    }
  });

  test("runs in numeric order, and without what undoes it", async () => {
    const folder = project({
      "V10__b.sql": `-- migrate:up\nalter table entry alter amount type numeric(21,4);\n-- migrate:down\n${NARROW}`,
      "V9__a.sql": CREATE,
      "V9__a.down.sql": "drop table entry",
    });
    expect(summary(await checkMigrations([folder]))).toEqual(["instant entry.amount"]);
  });
});
