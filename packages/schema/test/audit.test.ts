import { readFileSync } from "node:fs";
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/pg";
import { audit } from "@pgfixed/schema";
import { sharedData, testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { suggestsMoney } from "../src/amounts.ts";
import { poolOn } from "./project.ts";

const db = await testDatabase();
const connection = poolOn(db.url);
const checked = withFixed(poolOn(db.url));
const chinook = sharedData("chinook.sql");

async function audited(type, values, name = "amount") {
  await db.query(`drop table if exists t; create table t (${name} ${type})`);
  for (const value of values) await db.query("insert into t values ($1)", [value]);
  const report = await audit(connection, { tables: ["t"] });
  expect(await audit(checked, { tables: ["t"] })).toEqual(report);
  return { ok: report.ok, ...report.columns[0] };
}

test.skipIf(!chinook)("finds the three columns of Chinook", async () => {
  await db.query(readFileSync(chinook, "utf8"));
  const { ok, columns } = await audit(connection);
  expect(ok).toBe(true);
  expect(
    columns.map(({ column, type, usage, headroom }) => [
      column,
      type,
      usage.values,
      usage.scale,
      headroom,
    ]),
  ).toEqual([
    ["invoice.total", "numeric(10,2)", 412, 2, 6],
    ["invoice_line.unit_price", "numeric(10,2)", 2240, 2, 7],
    ["track.unit_price", "numeric(10,2)", 3503, 2, 7],
  ]);
});

test("measures the digits that are really used", async () => {
  expect(await audited("numeric(19,4)", ["-1200.5", "0.25", null])).toEqual({
    ...{
      ok: true,
      column: "t.amount",
      type: "numeric(19,4)",
      strict: false,
      headroom: 11,
      risks: [],
    },
    usage: {
      values: 2,
      scale: 2,
      digits: 4,
      largest: fixed("1200.5000"),
      nan: 0,
      infinite: 0,
      sampled: false,
    },
  });
  expect(
    (await audited("numeric[]", ["{{1.125,NULL},{NaN,-Infinity}}", "{20}", "{}"])).usage,
  ).toMatchObject({ values: 4, scale: 3, digits: 2, nan: 1, infinite: 1 });
});

test.each([
  ["float8", "amount", "19.99", "float", false, '"numeric(19,2)"'],
  [
    "float8",
    "amount",
    "0.30000000000000004",
    "float",
    false,
    '"numeric(19,4)" --rounding halfEven',
  ],
  ["money", "amount", "19.99", "money", false, '"numeric(19,2)"'],
  ["numeric(10,2)", "amount", "NaN", "not-finite", false, '"numeric(10,2)" --strict'],
  ["numeric(5,2)", "amount", "-600", "near-limit", false, '"numeric(8,2)"'],
  ["int4", "total_cents", "2000000000", "near-limit", false, '"numeric(19,0)"'],
  ["int8", "total_cents", "1999", "integer", true, '"numeric(19,2)" --minor-units 2'],
  ["int8", "cost_micros", "1999", "integer", true, '"numeric(19,6)" --minor-units 6'],
  ["numeric", "amount", "1.125", "no-scale", true, '"numeric(19,3)"'],
  ["numeric(65,30)", "amount", "1.5", "prisma-default", true, '"numeric(19,2)"'],
])("%s %s holding %s gets %s, and the command for it", async (type, name, value, code, ok, to) => {
  const found = await audited(type, [value], name);
  expect([found.ok, found.risks[0].code, found.risks[0].fix]).toEqual([
    ok,
    code,
    `pgfixed migrate t.${name} --to ${to}`,
  ]);
});

test("quotes a name for the shell", async () => {
  const { risks } = await audited("money", [], `"it's $HOME"`);
  expect(risks[0].fix).toBe(`pgfixed migrate 't."it'\\''s $HOME"' --to "numeric(19,2)"`);
});

test("knows a strict column by the type that it enforces", async () => {
  await db.query(
    "create domain exact_2 as numeric check (value = trunc(value, 2) and abs(value) < 1e17)",
  );
  expect(await audited("exact_2", ["1.5"])).toMatchObject({
    type: "numeric(19,2)",
    strict: true,
    headroom: 16,
    risks: [],
  });
});

test("takes floats and integers by their names", () => {
  const money = [
    "price",
    "unitPrice",
    "unitprice",
    "total_cents",
    "amount_usd",
    "fees",
    "taxes",
    "price_per_day",
    "order_total",
  ];
  const other = [
    "id",
    "payment_id",
    "total_count",
    "latitude",
    "feed",
    "num_payments",
    "credit_score",
    "paid_at",
    "total_items",
    "percent",
  ];
  expect([...money, ...other].filter(suggestsMoney)).toEqual(money);
});

test("reads a table once, through its parent, and a sample of it on request", async () => {
  await db.query(`
    create table big (id int, a numeric(9,2), price float8) partition by hash (id);
    create table big_0 partition of big for values with (modulus 2, remainder 0);
    create table big_1 partition of big for values with (modulus 2, remainder 1);
    insert into big select n, n, n from generate_series(1, 40000) n`);
  const texts = [];
  const watched = { query: (text, values) => texts.push(text) && connection.query(text, values) };
  const whole = (await audit(watched)).columns.filter(({ column }) => column.startsWith("big"));
  expect(whole.map(({ column, usage }) => [column, usage.values])).toEqual([
    ["big.a", 40000],
    ["big.price", 40000],
  ]);
  expect(texts.filter((text) => text.includes('"big'))).toHaveLength(1);

  await db.query("analyze big");
  const [{ usage }] = (await audit(connection, { tables: ["big"], sample: 4000 })).columns;
  expect(usage.sampled && usage.values > 0 && usage.values < 12000).toBe(true);
  await expect(audit(connection, { sample: 0 })).rejects.toMatchObject({
    code: "INVALID_ARGUMENT",
  });
});

test("a sample too small for its pages is not left empty", async () => {
  await db.query("create table few as select n::numeric amount from generate_series(1, 2000) n");
  const [{ usage }] = (await audit(connection, { tables: ["few"], sample: 1 })).columns;
  expect(usage).toMatchObject({ values: 2000, sampled: false });
});

test("a column whose name says nothing is listed when it is named", async () => {
  await db.query(`drop table if exists t; create table t (quantity float8, label text);
    insert into t values (0.37)`);
  expect((await audit(connection, { tables: ["t"] })).columns).toEqual([]);
  expect(await audit(connection, { tables: ["t"], columns: ["t.quantity"] })).toMatchObject({
    ok: false,
    columns: [{ column: "t.quantity", usage: { scale: 2 }, risks: [{ code: "float" }] }],
  });
  await expect(audit(connection, { columns: ["t.label"] })).rejects.toThrow("not a type of number");
});

test("ranges over NUMERIC are listed, and measured by their bounds", async () => {
  await db.query(
    "create domain bound as numeric(9,3); create type band as range (subtype = bound)",
  );
  for (const [type, value] of [
    ["numrange", "[1.125,30)"],
    ["nummultirange", "{[1.125,30),[40,40)}"],
    ["numrange[]", '{"[1.125,)","(,30]",NULL,empty}'],
    ["band", "[1.125,30)"],
  ]) {
    expect(await audited(type, [value, null], "a")).toMatchObject({
      ...{ ok: true, type, risks: [{ code: "range" }] },
      usage: { values: 2, scale: 3, digits: 2 },
    });
  }
  expect((await audited("int4range", [], "a")).column).toBeUndefined();
});

test("a column that is strict by a check is listed as its type", async () => {
  const type = "numeric check (amount = trunc(amount, 2) and abs(amount) < 1e17)";
  expect(await audited(type, ["1.5"])).toMatchObject({
    type: "numeric(19,2)",
    strict: true,
    risks: [],
  });
});

test("rows with more decimals than their currency has are found", async () => {
  await db.query(`drop table if exists t; create type code as enum ('KWD', 'JPY');
    create table t (id int primary key, currency char(3), amount numeric(19,4), "feeAmount" float8,
      "feeCurrency" code, unit_price numeric, tax_rate numeric, weight numeric, total_usd numeric);
    insert into t values
      (1, 'JPY', 100.5, 0.125, 'KWD', 1, 0.075, 0.5, 0.67), (2, 'usd', 19.995, 0.5, 'JPY', 0.125, 0, 0, 0),
      (3, 'USD', 19.99, null, 'JPY', 1, 0, 0, 0), (4, 'BTC', 0.0001, 1, null, 1, 0, 0, 0), (5, 'JPY', 'NaN', 1, null, 1, 0, 0, 0)`);
  const { ok, columns } = await audit(connection, { tables: ["t"] });
  const found = columns.flatMap(({ column, risks }) =>
    risks
      .filter(({ code }) => code === "currency")
      .map(({ level, rows, message }) => [column, level, rows, message]),
  );
  expect([ok, found]).toEqual([
    false,
    [
      ["t.amount", "risk", 2, expect.stringContaining("100.5 JPY (id=1), 19.995 USD (id=2)")],
      ["t.feeAmount", "risk", 1, expect.stringContaining("feeCurrency allows: 0.5 JPY (id=2)")],
      ["t.unit_price", "note", 1, expect.stringContaining("0.125 USD")],
    ],
  ]);
});

test("a policy's function finds its own tables on the caller's search path", async () => {
  const role = `pgfixed_role_${crypto.randomUUID().slice(0, 8)}`;
  await db.query(`drop table if exists t; create table t (amount numeric(9,2)); insert into t values (1), (2);
    create table cap as select 1 as most; create role ${role}; grant select on t, cap to ${role};
    grant usage on schema ${db.schema} to ${role};
    create function most() returns int stable language sql as 'select most from cap';
    alter table t enable row level security; create policy low on t using (amount <= most())`);
  await connection.query(`set role ${role}`);
  const { columns } = await audit(connection, { tables: ["t"] });
  await connection.query(`reset role; drop owned by ${role}; drop role ${role}`);
  expect(columns).toMatchObject([{ usage: { values: 1 }, risks: [{ code: "unread" }] }]);
});
