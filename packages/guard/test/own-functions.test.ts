// The one row of `t` has amount 10.10, rate 1.0050, qty 3 and weight 0.5.
import { fixed } from "@pgfixed/core";
import { expect, test } from "vitest";
import { db, set, verdict } from "./guard-database.ts";

await db.query(`
  create function twice(x cents) returns numeric language sql as 'select x * 2';
  create function scaled(x cents, by numeric) returns numeric language sql as 'select x * by';
  create function first_of(x cents[]) returns numeric language sql as 'select x[1]';
  create function as_double(x float8) returns float8 language sql as 'select x';
  create function as_real(x real) returns real language sql as 'select x';
  create function either(x float8) returns numeric language sql as 'select 0';
  create function either(x numeric) returns numeric language sql as 'select x'`);

const read = "select amount from t";

test.each([
  ["twice(amount)", "20.20"],
  ["twice(amount / 2)", "10.10"],
  ["twice(qty)", "6.00"],
  ["twice(weight::numeric)", "1.00"],
  ["twice(rate)", "SCALE_EXCEEDED"],
  ["round(twice(amount / 3), 2)", "SCALE_EXCEEDED"],
  ["twice(round(rate, 2))", "2.02"],
  ["twice(1.005)", "SCALE_EXCEEDED"],
  ["first_of(array[rate])", "SCALE_EXCEEDED"],
  ["round(scaled(amount, rate), 2)", "10.15"],
  ["round(scaled(by => rate, x => amount), 2)", "10.15"],
  ["round(as_double(amount)::numeric, 2)", "10.10"],
  ["round(as_double(weight * 3)::numeric, 2)", "1.50"],
  ["round(as_double(amount + 12345678901234567)::numeric, 2)", "PRECISION_EXCEEDED"],
  ["as_real(amount)", "10.10"],
  ["round(as_real(amount + 1234567.01)::numeric, 2)", "PRECISION_EXCEEDED"],
  ["either(amount + 12345678901234567)", "12345678901234577.10"],
])("an argument reaches its parameter's type whole, or fails: %s", async (call, outcome) => {
  expect(await verdict(set(call), [], { read })).toBe(outcome);
});

test("a bound value is checked for a domain, and a JS number may go to a float", async () => {
  expect(await verdict(set("twice($1)"), [fixed("1.005")])).toBe("SCALE_EXCEEDED");
  expect(await verdict(set("twice($1)"), [fixed("1.50")], { read })).toBe("3.00");
  expect(await verdict(set("as_double($1)"), [0.25], { read })).toBe("0.25");
});

test('under computed: "prove", a float parameter is refused, and a numeric one is not', async () => {
  const prove = { computed: "prove", read };
  expect(await verdict(set("round(as_double(amount)::numeric, 2)"), [], prove)).toBe(
    "UNCHECKED_WRITE",
  );
  expect(await verdict(set("round(either(amount), 2)"), [], prove)).toBe("10.10");
  expect(await verdict(set("twice(rate)"), [], { computed: "allow", read })).toBe("2.02");
});
