import { fixed, numeric, parseJson, stringifyJson } from "@pgfixed/core";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const db = await testDatabase();

test("an amount is a number in jsonb, and comes back with its scale", async () => {
  const amounts = fc.stringMatching(/^-?[1-9]\d{0,30}(\.\d{1,30})?$/);
  const texts = ["0.00", "12.50", "12345678901234567.89", ...(await fc.sample(amounts, 200))];
  const doc = { lines: texts.map((text) => ({ note: `"${text}" \\`, amount: fixed(text) })) };
  const rows = await db.query(
    `select jsonb_typeof(line->'amount') as type, line->>'amount' as text
     from jsonb_array_elements($1::jsonb->'lines') line`,
    [stringifyJson(doc)],
  );
  expect(rows).toEqual(texts.map((text) => ({ type: "number", text })));
  const [{ text }] = await db.query("select $1::jsonb::text as text", [stringifyJson(doc)]);
  expect(parseJson(text, { amount: numeric() })).toEqual(doc);
});

test("anything else is written as JSON.stringify writes it", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      expect(stringifyJson(value)).toBe(JSON.stringify(value));
    }),
  );
  const odd = { at: new Date(0), gone: undefined, list: [undefined], boxed: new Number(7), 1: "2" };
  expect(stringifyJson(odd)).toBe(JSON.stringify(odd));
});

test.each([
  [fixed("-0.50"), "-0.50"],
  [[5, 2n ** 64n, fixed("1.0")], "[5,18446744073709551616,1.0]"],
  [{ toJSON: () => ({ amount: fixed("1.10") }) }, '{"amount":1.10}'],
  [[{ toJSON: () => fixed("1.10") }, 9], "[1.10,9]"],
  [[fixed("1.10"), JSON.rawJSON("0"), JSON.rawJSON('"a"')], '[1.10,0,"a"]'],
])("case %#", (value, text) => {
  expect(stringifyJson(value)).toBe(text);
});

test.each([
  [{ rate: Number.NaN }, "NOT_FINITE"],
  [[-Infinity], "NOT_FINITE"],
  [undefined, "INVALID_ARGUMENT"],
])("%o is refused", (value, code) => {
  expect(() => stringifyJson(value)).toThrow(expect.objectContaining({ code }));
});
