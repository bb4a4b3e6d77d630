import { checkMigrations } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { poolOn, projects } from "../project.ts";

const db = await testDatabase();
const connection = poolOn(db.url);
const project = projects();
const DOMAINS = `
  create domain price as numeric(10,2);
  create domain positive as numeric(10,2) check (value > 0);
  create domain exact_2 as numeric check (value = trunc(value, 2) and abs(value) < 1e8);`;
await db.query(DOMAINS);

const alter = (to) => `alter table t alter column amount type ${to};`;
const fileNode = async () => (await db.query("select pg_relation_filenode('t') n"))[0].n;

async function fill(type, values, setup = "") {
  await db.query(
    `drop table if exists t cascade; create table t (id serial primary key, amount ${type}); ${setup}`,
  );
  for (const value of values) await db.query("insert into t (amount) values ($1)", [value]);
}

async function judged(sql) {
  const { findings } = await checkMigrations([project({ "1.sql": sql })], { connection });
  return findings.findLast(({ reason }) => !reason.includes("strictness"));
}

async function judgedOffline(from, to) {
  const folder = project({
    "1.sql": `${DOMAINS} create table t (amount ${from});`,
    "2.sql": alter(to),
  });
  return (await checkMigrations([folder])).findings[0];
}

/** What Postgres does when the change is really made. `meant` is the value that should result. */
async function outcome(to, meant = "amount") {
  const read = async (expression) => {
    const [{ type }] = await db.query(`select pg_typeof(${expression})::text type from t limit 1`);
    const number =
      type === "money" ? "::numeric" : `::text::numeric${type.endsWith("]") ? "[]" : ""}`;
    const [{ text }] = await db.query(
      `select array_agg((${expression})${number} order by id)::text as text from t`,
    );
    return text;
  };
  const node = await fileNode();
  try {
    const before = await read(meant);
    await db.query(alter(to));
    const [{ same }] = await db.query("select $1::numeric[] = $2::numeric[] same", [
      before,
      await read("amount"),
    ]);
    return !same ? "lossy" : node === (await fileNode()) ? "instant" : "rewrite";
  } catch (error) {
    if (/^2[23]/.test(error.code)) return "lossy";
    throw error;
  }
}

describe("a change that no value can suffer from", () => {
  test.each([
    ["numeric(10,2)", "numeric(12,2)", "instant"],
    ["numeric(10,2)", "numeric(12, 2) using amount::numeric(12,2)", "instant"],
    ["numeric(10,2)", "numeric(10,2)", "instant"],
    ["numeric(10,2)", "numeric", "instant"],
    ["numeric(10,2)", "price", "instant"],
    ["price", "numeric", "instant"],
    ["exact_2", "numeric", "instant"],
    ["numeric(10,2)[]", "numeric[]", "instant"],
    ["numeric(10,2)", "numeric(12,4)", "rewrite"],
    ["numeric(10,2)", "positive", "rewrite"],
    ["numeric(10,2)", "exact_2", "rewrite"],
    ["numeric(10,2)", "text", "rewrite"],
    ["price", "numeric(12,2)", "rewrite"],
    ["exact_2", "numeric(10,2)", "rewrite"],
    ["numeric(10,2)[]", "numeric(12,2)[]", "rewrite"],
    ["integer", "bigint", "rewrite"],
    ["integer", "numeric(12,2)", "rewrite"],
    ["money", "numeric(19,2)", "rewrite"],
    ["float8", "numeric using amount::text::numeric", "rewrite"],
  ])("%s to %s is %s", async (from, to, verdict) => {
    await fill(from, [from.endsWith("]") ? "{12,NULL}" : "12"]);
    expect(await judged(alter(to))).toMatchObject({ verdict, fails: false, column: "t.amount" });
    expect(await judgedOffline(from, to)).toMatchObject({ verdict, fails: false });
    expect(await outcome(to)).toBe(verdict);
  });
});

describe("a change that some values suffer from", () => {
  test.each([
    ["numeric(19,4)", "numeric(19,2)", "1.5", "1.005", "rounds"],
    ["numeric(19,4)", 'numeric(19,2) using "amount"::numeric(19,2)', "1.5", "1.005", "rounds"],
    ["numeric(19,4)", "numeric(19,4) using amount::numeric(19,2)", "1.5", "1.005", "rounds"],
    ["numeric(19,2)", "numeric(5,2)", "999.99", "1000", "overflows"],
    ["numeric(19,2)", "numeric(19,4)", "999999999999999.99", "1000000000000000", "overflows"],
    ["numeric(6,3)", "numeric(5,2)", "999.99", "999.995", "overflows"],
    ["numeric", "numeric(19,2)", "1.500", "1.005", "rounds"],
    ["numeric", "numeric(19,2)", "NaN", "Infinity", "overflows"],
    ["numeric", "price", "1.5", "1.005", "rounds"],
    ["numeric", "exact_2", "1.5", "1.005", "rounds"],
    ["numeric", "exact_2", "1.5", "NaN", "overflows"],
    ["numeric(10,4)[]", "numeric(10,2)[]", "{{1.5},{NULL}}", "{{1.5},{1.005}}", "rounds"],
    ["float8", "numeric(19,2)", "0.1", "12345678901234.56", "rounds"],
    ["float8", "numeric", "0.1", "0.30000000000000004", "rounds"],
    ["float8", "numeric(19,2) using amount::text::numeric", "12345678901234.56", "0.125", "rounds"],
    ["float8[]", "numeric[]", "{0.1}", "{12345678901234.56}", "rounds"],
    ["real", "numeric(19,2)", "1234.5", "123456.7", "rounds"],
    ["real", "float8", "0.5", "0.1", "rounds"],
    ["money", "numeric(19,1)", "1.50", "1.55", "rounds"],
    ["money", "numeric(5,2) using amount::numeric", "999.99", "1000", "overflows"],
    ["text", "numeric(19,2) using amount::numeric(19,2)", " 1.50", "1.005", "rounds"],
    ["text", "numeric using amount::numeric", "1e3", "1,000.00", "invalid"],
    ["text", "integer using amount::integer", "15", "1.0", "invalid"],
    ["bigint", "numeric(10,2)", "99999999", "100000000", "overflows"],
    ["bigint", "integer", "2147483647", "2147483648", "overflows"],
    ["numeric(19,2)", "bigint", "15", "1.5", "rounds"],
    ["numeric(19,2)", "float8", "0.1", "12345678901234567.89", "rounds"],
    ["numeric(19,4)", "money", "1.5", "1.005", "rounds"],
    ["numeric(19,2)", "varchar(4) using amount::varchar(4)", "1.25", "11.25", "rounds"],
  ])("%s to %s keeps %s and not %s", async (from, to, fitting, unfitting, problem) => {
    await fill(from, [fitting]);
    expect(await judged(alter(to))).toMatchObject({ verdict: "rewrite", fails: false });
    expect(await outcome(to)).toBe("rewrite");

    await fill(from, [fitting, unfitting]);
    const finding = await judged(alter(to));
    expect(finding).toMatchObject({
      verdict: "lossy",
      fails: true,
      survey: { rows: 2, [problem]: 1 },
    });
    expect(finding.survey.samples[0]).toMatchObject({ key: "id=2", problem });
    expect(await outcome(to)).toBe("lossy");
    expect(await judgedOffline(from, to)).toMatchObject({ verdict: "lossy", fails: true });
  });

  test.skipIf(db.version < 15)("a negative scale rounds whole numbers", async () => {
    await fill("numeric(9,0)", ["1200", "1250"]);
    const { survey } = await judged(alter("numeric(7,-2)"));
    expect(survey.samples).toEqual([
      { key: "id=2", value: "1250", becomes: "1300", problem: "rounds" },
    ]);
  });

  test("the verdict is what Postgres then does, for any two types and values", async () => {
    const type = fc.oneof(
      fc
        .tuple(fc.integer({ min: 1, max: 8 }), fc.nat(4))
        .map(([whole, s]) => `numeric(${whole + s},${s})`),
      fc.constantFrom("numeric", "float8", "real", "smallint", "bigint", "price", "exact_2"),
    );
    const value = fc
      .tuple(fc.integer({ min: -99999, max: 99999 }), fc.nat(4))
      .map(([n, s]) => `${n}e-${s}`);
    for (const [from, to, text] of await fc.sample(fc.tuple(type, type, value), { numRuns: 40 })) {
      const fits = await fill(from, [], `insert into t (amount) values (${text})`).then(
        () => true,
        () => false,
      );
      if (!fits) continue;
      expect([from, to, text, (await judged(alter(to))).verdict]).toEqual([
        from,
        to,
        text,
        await outcome(to),
      ]);
    }
  });
});

describe("a USING clause", () => {
  test.each([
    ["integer", "numeric(19,2) using amount / 100.0", "1999", "rewrite", "rewrite"],
    ["integer", "numeric(19,2) using amount::numeric / 100", "1999", "rewrite", "rewrite"],
    ["integer", "numeric(19,2) using amount / 100", "1999", "lossy", "lossy"],
    ["integer", "numeric(19,1) using amount * 0.01", "1999", "lossy", "lossy"],
    ["bigint", "numeric(19,2) using amount * 0.01", "1234567890123456789", "rewrite", "rewrite"],
    ["bigint", "numeric(19,2) using amount / 100.0", "1234567890123456789", "lossy", "lossy"],
    ["bigint", "numeric(19,2) using amount / 100.0", "1999", "rewrite", "lossy"],
  ])("from minor units, %s to %s on %s is %s", async (from, to, value, verdict, offline) => {
    await fill(from, [value]);
    expect((await judged(alter(to))).verdict).toBe(verdict);
    const byTypes = await judgedOffline(from, to);
    expect(byTypes.warning ? "warning" : byTypes.verdict).toBe(offline);
    expect(await outcome(to, "amount * 0.01")).toBe(verdict);
  });

  test.each([
    ["numeric(19,4)", "numeric(19,2) using round(amount, 2)", "1.01"],
    ["numeric", "numeric(19,2) using trunc(amount, 2)::numeric(19,2)", "1.00"],
    ["float8", "numeric(19,2) using round(amount::numeric, 2)", "1.01"],
    ["float8", "bigint using round(amount * 100)", "100"],
    ["float4", "numeric(19,2) using round(amount::text::numeric, 2)", "1.01"],
    ["numeric(12,4)", "numeric(19,2) using ceil(amount * 100) / 100", "1.01"],
  ])("that names its rounding is reported, not failed: %s to %s", async (from, to, becomes) => {
    await fill(from, ["1.5", "1.005"]);
    const finding = await judged(alter(to));
    expect(finding).toMatchObject({ verdict: "rounded", fails: false, survey: { rounds: 1 } });
    expect(Number(finding.survey.samples[0].becomes)).toBe(Number(becomes));
    await db.query(alter(to));
    expect(await db.query("select amount::text from t where id = 2")).toEqual([
      { amount: becomes },
    ]);
    // Another float could lose a digit before it is rounded.
    expect(await judgedOffline(from, to)).toMatchObject(
      from === "float8"
        ? { verdict: "lossy", reason: expect.stringContaining("::text::numeric") }
        : { verdict: "rounded", fails: false },
    );
  });

  test.each([
    ["numeric(19,2) using round(amount, 3)", "1.005"],
    ["numeric(19,2) using round(amount, 2) * 1.5", "1.01"],
    ["numeric(5,2) using round(amount, 2)", "999.995"],
    ["numeric(19,2) using null", "1"],
  ])("is lossy when it loses more than it names: %s", async (to, value) => {
    await fill("numeric(19,4)", [value]);
    expect((await judged(alter(to))).verdict).toBe("lossy");
  });

  test.each([
    ["integer", "numeric(19,2) using round(amount / 100, 2)", "1999"],
    ["float8", "numeric(19,2) using round(amount::numeric, 2)", "12345678901234.56"],
    ["float8", "bigint using trunc(amount * 100)", "0.29"],
  ])("is lossy when a digit is gone before it rounds: %s to %s", async (from, to, value) => {
    await fill(from, [value]);
    expect((await judged(alter(to))).verdict).toBe("lossy");
  });

  test("may turn blank text into NULL", async () => {
    await fill("text", ["1.50", " ", null]);
    expect(
      (await judged(alter("numeric(9,2) using nullif(trim(amount), '')::numeric"))).verdict,
    ).toBe("rewrite");
  });

  test("is needed from text, as Postgres says", async () => {
    await fill("text", ["1.50"]);
    expect((await judged(alter("numeric(9,2)"))).verdict).toBe("refused");
    await expect(db.query(alter("numeric(9,2)"))).rejects.toThrow(/cannot be cast automatically/);
  });

  test("is never run, nor is a function behind a built-in name or a domain", async () => {
    await fill(
      "float8",
      ["1.005"],
      `
      create sequence calls;
      create function spy(x float8) returns numeric return x + 0 * nextval('calls');
      create function round(x float8, n int) returns numeric return spy(x);
      create domain watched as numeric(9,2) check (spy(value) > 0);`,
    );
    const verdicts = [];
    for (const to of [
      "numeric using spy(amount)",
      "numeric using round(amount, 2)",
      "numeric using amount + nextval('calls')",
      "numeric(9,2) using round(spy(amount), 2)",
      "watched using amount::watched",
    ]) {
      verdicts.push((await judged(alter(to))).verdict);
    }
    expect(verdicts).toEqual(["unknown", "unknown", "unknown", "rounded", "lossy"]);
    expect(await db.query("select is_called from calls")).toEqual([{ is_called: false }]);
  });
});
