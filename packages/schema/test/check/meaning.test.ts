import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { checkMigrations } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { CREATE, checkedDatabase, NARROW, summary } from "./fixture.ts";

const { db, connection, project, numbered, online, offline } = await checkedDatabase();
const STRICT = (name, column, scale = 2) =>
  `constraint ${name} check (${column} = trunc(${column}, ${scale}) and abs(${column}) < 1e17)`;
const TABLES = `
  create domain exact_2 as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create table "Order" (id int, quantity float8, size bigint, amount_cents int, label text);
  create table book (id int, by_domain exact_2, by_check numeric, many numeric[],
    ${STRICT("strictly", "book.by_check")},
    constraint each check (many = many::numeric(19,2)[] and not many && '{NaN}'));`;
await db.query(`${TABLES}
  insert into "Order" values (1, 0.37, 5, 1999, '7'); insert into book values (1, 1.5, 1.5, '{1}')`);

const order = (change) => `alter table "Order" ${change};`;
const book = (change) => `alter table book ${change};`;
const first = async (sql) => (await checkMigrations([numbered([sql])], { connection })).findings[0];

describe("a change of type is judged by its values, whatever the column is called", () => {
  test.each([
    ["alter quantity type integer", "lossy Order.quantity", "lossy Order.quantity"],
    ["alter quantity type real", "rewrite Order.quantity", "lossy Order.quantity"],
    ["alter size type smallint", "rewrite Order.size", "lossy Order.size"],
    ["alter id type bigint", "rewrite Order.id", "rewrite Order.id"],
    ["alter label type int using label::int", "rewrite Order.label", "lossy Order.label"],
    ["drop quantity, add quantity integer", "lossy Order.quantity", "lossy Order.quantity"],
  ])("%s", async (change, withRows, byTypes) => {
    expect(await online(order(change))).toEqual([withRows]);
    expect(await offline(TABLES, order(change))).toEqual([byTypes]);
  });

  test("unless it makes no number of it", async () => {
    expect(await online(order("alter id type boolean using id <> 0, drop size"))).toEqual([]);
  });
});

describe("minor units", () => {
  const plain = order("alter amount_cents set data type decimal(19,2)");

  test("that nothing divides fail, and the fix divides them", async () => {
    expect(await first(plain)).toMatchObject({
      verdict: "lossy",
      reason: expect.stringContaining("not 19.99"),
      fix: 'pgfixed migrate Order.amount_cents --to "numeric(19,2)" --minor-units 2',
    });
    expect(await offline(TABLES, plain)).toEqual(["lossy Order.amount_cents"]);
    const again = order("drop amount_cents, add amount_cents numeric(19,2)");
    expect((await first(again)).fix).toContain("--minor-units 2");
  });

  test.each([
    [order("rename amount_cents to amount") + order("alter amount type numeric(19,2)"), false],
    [order("alter amount_cents type numeric"), false],
    [order("alter amount_cents type money"), false],
    [order("alter amount_cents type numeric(19,2) using round(amount_cents, 2)"), false],
    [order("alter amount_cents type numeric(19,2) using amount_cents / 100.0"), true],
    [order("alter amount_cents type numeric(30,0)"), true],
    [order("alter amount_cents type bigint"), true],
    [`${plain} ${order("rename amount_cents to a")} update "Order" set a = a / 100`, true],
  ])("%s passes: %s", async (sql, ok) => {
    expect((await checkMigrations([numbered([sql])], { connection })).ok).toBe(ok);
  });
});

describe("a file that ends a column's strictness fails", () => {
  test.each([
    [book("alter by_domain type numeric(19,2)"), "by_domain"],
    [book("alter by_domain type numeric"), "by_domain"],
    [book("alter by_check type numeric(19,2)"), "by_check"],
    [book("drop constraint strictly"), "by_check"],
    [book("rename constraint strictly to s") + book("drop constraint s"), "by_check"],
    [book("drop constraint each"), "many"],
  ])("%s", async (sql, column) => {
    for (const found of [await online(sql), await offline(TABLES, sql)]) {
      expect(found.filter((it) => it.startsWith("lossy"))).toEqual([`lossy book.${column}`]);
    }
  });

  test("and says how to keep it", async () => {
    expect(await first(book("drop constraint strictly"))).toMatchObject({
      from: "numeric(19,2) strict by check",
      to: "numeric",
      fix: 'pgfixed migrate book.by_check --to "numeric(19,2)" --strict --strict-by check',
    });
  });

  test("as does one that may", async () => {
    expect(await online("alter domain exact_2 drop constraint exact_2_check")).toEqual(["unknown"]);
  });

  test.each([
    book("drop constraint strictly") + book(`add ${STRICT("wider", "by_check", 4)}`),
    book(`add ${STRICT("wider", "by_check", 4)}`) + book("drop constraint strictly"),
    book("alter by_domain type numeric") + book(`add ${STRICT("s", "by_domain")}`),
    book("alter by_check type numeric"),
    book("add constraint other check (by_check > 0)") + book("drop constraint other"),
  ])("but not %s", async (sql) => {
    expect((await checkMigrations([numbered([sql])], { connection })).ok).toBe(true);
    expect((await checkMigrations([numbered([TABLES, sql])])).ok).toBe(true);
  });
});

test("a column that is strict by check counts as its type", async () => {
  const sql = `${order("add net numeric(19,2)")}insert into "Order" (net) select max(by_check) from book`;
  expect(await online(sql)).toEqual([]);
  expect(await offline(TABLES, sql)).toEqual([]);
});

describe("a baseline", () => {
  const files = { "1.sql": CREATE, "2.sql": `${NARROW}\nselect tidy(); select tidy();` };
  const failing = ({ findings }) => findings.map(({ fails }) => fails);

  test("accepts findings in every checkout, with a database or none, and no others", async () => {
    const baseline = path.join(project(), "baseline.json");
    const check = (more = {}, options = {}) =>
      checkMigrations([project({ ...files, ...more })], { baseline, ...options });
    const { findings } = await check();
    expect(failing(await check({}, { accept: [findings[1].id] }))).toEqual([true, false, true]);
    expect(await check({}, { accept: true })).toMatchObject({ ok: true, accepted: 2 });
    expect(JSON.parse(readFileSync(baseline, "utf8")).accepted).toHaveLength(3);

    expect(failing(await check({}, { connection }))).toEqual([false, false, false]);
    const moved = { "2.sql": `-- A note.\r\n${files["2.sql"]}` };
    expect((await check(moved)).ok).toBe(true);
    const edited = { "2.sql": files["2.sql"].replace("19,2", "19,1") };
    expect(failing(await check(edited))).toEqual([true, false, false]);
    expect(summary(await check({ "3.sql": "select tidy();" })).length).toBe(4);
    expect((await check({ "3.sql": "select tidy();" })).ok).toBe(false);
  });

  test("is never written over a file that is something else", async () => {
    const baseline = path.join(project(), "package.json");
    writeFileSync(baseline, '{ "name": "mine" }');
    const check = checkMigrations([project(files)], { baseline, accept: true });
    await expect(check).rejects.toThrow("is not a baseline");
    expect(readFileSync(baseline, "utf8")).toBe('{ "name": "mine" }');
  });

  test("takes no id that no finding has", async () => {
    const options = { baseline: path.join(project(), "b.json"), accept: ["nope"] };
    await expect(checkMigrations([project(files)], options)).rejects.toThrow("No finding");
  });
});
