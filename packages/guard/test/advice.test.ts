// Each way out that an error suggests, followed. The one row of `t` has amount 10.10, rate 1.0050,
// qty 3, bare 1 and weight 0.5.
import { fixed, numeric } from "@pgfixed/core";
import { analyse, declaredCatalog, readOperand, readScript } from "@pgfixed/guard/internal";
import { avg, divide, fromServerError } from "@pgfixed/sql";
import { expect, test } from "vitest";
import { cleared, client, db, set, sql, verdict } from "./guard-database.ts";

await db.query("alter table t add cash money default 10.10");
const cents = { scale: 2, rounding: "halfEven" };
const read = "select amount from t";

async function messageOf(text, values) {
  await client.query("begin");
  const error = await cleared(text, values)
    .then((sent) => client.query(sent, values))
    .catch((thrown) => fromServerError(thrown) ?? thrown);
  await client.query("rollback");
  return error.message;
}

const json = `'[{"amount": 1.005}]'`;

test.each([
  ["amount * rate", "round(…, 2)", "round(amount * rate, 2)", "10.15"],
  ["qty / 2", "div(a, b)", "div(qty, 2)", "1.00"],
  ["round(qty / 100, 2)", "a / 100.0", "round(qty / 100.0, 2)", "0.03"],
  ["qty / (qty + 1)", "a::numeric / b", "qty::numeric / (qty + 1)", "0.75"],
  ["rate::numeric(19,2)", "round(…, 2)", "round(rate, 2)::numeric(19,2)", "1.01"],
  ["(array[bare / 3])[1]", "round(a / b, 10)", "round((array[round(bare / 3, 10)])[1], 2)", "0.33"],
  ["sqrt(amount)", "round(…, 2)", "round(sqrt(amount), 2)", "3.18"],
  ["amount::float8", "Leave the cast out", "amount", "10.10"],
  ["amount::money::numeric", "Leave the cast out", "amount", "10.10"],
  ["amount::varchar(4)::numeric", "Cast to text", "amount::text::numeric", "10.10"],
  ["to_char(rate, '0.00')::numeric", "round()", "round(rate, 2)", "1.01"],
  [
    "to_number('1,234.5', '9G999D9')",
    "replace(raw, ',', '')::numeric",
    "replace('1,234.5', ',', '')::numeric",
    "1234.50",
  ],
  ["(cash * 1.5)::numeric", "price::numeric", "cash::numeric * 1.5", "15.15"],
  ["round(cbrt(amount)::numeric, 2)", "power()", "round(power(amount, 1 / 3.0), 2)", "2.16"],
  ["round((|/ amount)::numeric, 2)", "sqrt()", "round(sqrt(amount), 2)", "3.18"],
  [
    "(select percentile_cont(0.5) within group (order by amount) from coarse)",
    "percentile_disc()",
    "(select percentile_disc(0.5) within group (order by amount) from coarse)",
    "1.50",
  ],
  [
    `(select round(amount, 2) from json_populate_recordset(null::t, ${json}))`,
    "jsonb_to_recordset",
    `(select round(amount, 2) from jsonb_to_recordset(${json}) r (amount numeric))`,
    "1.01",
  ],
  ["(row('EUR', rate)::price).amount", "Use the value itself", "round(rate, 2)", "1.01"],
  ["(select mean from totals)", "view", `(select ${sql(avg("amount", cents))} from t)`, "10.10"],
])("%s: %s", async (wrong, advice, right, stored) => {
  expect(await messageOf(set(wrong), [])).toContain(advice);
  expect(await verdict(set(right), [], { read })).toBe(stored);
});

test("a parameter beside a float: its own parameter for each use", async () => {
  const text = (second) => `update t set weight = weight + $1, amount = amount + ${second}`;
  const value = "12345678901234567.89";
  expect(await messageOf(text("$1"), [value])).toContain("its own parameter");
  expect(await verdict(text("$2"), [value, value], { read })).toBe("12345678901234577.99");
});

test('a value that does not fit: rescale, and for a computed one, computed: "allow"', async () => {
  const value = fixed("1.005");
  expect(await messageOf(set("$1"), [value])).toContain('value.rescale(2, "halfEven")');
  expect(await verdict(set("$1"), [value.rescale(2, "halfEven")], { read })).toBe("1.00");
  expect(await messageOf(set("sqrt(amount)"), [])).toContain('computed: "allow"');
  expect(await verdict(set("sqrt(amount)"), [], { computed: "allow", read })).toBe("3.18");
});

test("a Fixed that a float column cannot hold: toNumber", async () => {
  const [text, value] = ["update t set weight = $1", fixed("12345678901234567.89")];
  expect(await messageOf(text, [value])).toContain("value.toNumber()");
  const stored = await verdict(text, [value.toNumber()], { read: "select weight::text from t" });
  expect(stored).toBe("1.2345678901234568e+16");
});

test("a quotient in a helper's operand: divide", async () => {
  expect(() => readOperand("amount / qty", { helper: "round" })).toThrow("divide(a, b, { scale })");
  expect(await verdict(set(sql(divide("amount", "qty", cents))), [], { read })).toBe("3.37");
});

// `check` runs no rewrite, so what it suggests must be exact on stock Postgres.
test.each([
  [
    "12345678901234567.89 * weight",
    "rate::text::numeric",
    "round(12345678901234567.89 * weight::text::numeric, 2)",
    "6172839450617283.95",
  ],
  [
    "1234567890123456789 / 100.0",
    "cents * 0.01",
    "1234567890123456789 * 0.01",
    "12345678901234567.89",
  ],
  ["round(bare / 12 * 0.06, 2)", "round(a * b / c, 2)", "round(bare * 0.06 / 12, 2)", "0.01"],
  [
    "12345678901234567.89 - floor(qty)",
    "floor(quantity::numeric)",
    "12345678901234567.89 - floor(qty::numeric)",
    "12345678901234564.89",
  ],
])("as it is written, %s: %s", async (wrong, advice, right, stored) => {
  const columns = [
    { name: "amount", numeric: numeric(19, 2) },
    { name: "bare", numeric: numeric() },
    { name: "qty", base: "int4" },
    { name: "weight", base: "float8" },
  ];
  const risks = (value) =>
    analyse(
      readScript(set(value)),
      declaredCatalog(() => ({ columns })),
    ).risks();
  expect(
    risks(wrong)
      .map(({ error }) => error.message)
      .join(),
  ).toContain(advice);
  expect(risks(right).filter(({ remote }) => !remote)).toEqual([]);
  expect(await verdict(set(right), [], { computed: "allow", read })).toBe(stored);
});
