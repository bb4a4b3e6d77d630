import { fixed, numeric } from "@pgfixed/core";
import { fixedSchema } from "@pgfixed/zod";
import { expect, test } from "vitest";
import { z } from "zod";

const amount = fixedSchema(numeric(19, 2));
const payment = z.object({ amount });
const issues = (schema, input) => schema.safeParse(input).error?.issues;

test.each([
  ["12345678901234567.89", "12345678901234567.89"],
  ["-12.5", "-12.50"],
  ["1.500", "1.50"],
  [7, "7.00"],
  [7n, "7.00"],
  [fixed("0.1"), "0.10"],
])("takes %s as %s", (input, text) => {
  expect(payment.parse({ amount: input })).toEqual({ amount: fixed(text) });
});

test.each([
  ["1.005", "SCALE_EXCEEDED"],
  ["100000000000000000", "PRECISION_EXCEEDED"],
  [19.99, "LOSSY_SOURCE"],
  ["NaN", "NOT_FINITE"],
  ["", "INVALID_DECIMAL"],
  ["1,000.00", "INVALID_DECIMAL"],
])("refuses %j with %s", (input, code) => {
  expect(issues(payment, { amount: input })).toMatchObject([
    { code: "custom", path: ["amount"], params: { code } },
  ]);
});

test.each([[true], [{}], [null], [undefined], [["1"]]])("%j is of the wrong type", (input) => {
  expect(issues(payment, { amount: input })).toMatchObject([
    { code: "invalid_type", path: ["amount"], message: expect.stringContaining("expected string") },
  ]);
});

test("a missing key is refused, unless the schema is optional", () => {
  expect(issues(payment, {})).toMatchObject([{ path: ["amount"] }]);
  expect(payment.partial().parse({})).toEqual({});
  expect(amount.nullable().parse(null)).toBeNull();
  expect(amount.prefault("1").parse(undefined)).toEqual(fixed("1.00"));
});

test("a refinement sees only a Fixed", () => {
  const positive = amount.refine((value) => value.gt(0), "Not positive");
  const limited = z.object({ amount: positive }).refine((row) => row.amount.lt(10), "Too much");
  expect(issues(limited, { amount: "-1" })).toMatchObject([{ message: "Not positive" }]);
  expect(issues(limited, { amount: "11" })).toMatchObject([{ message: "Too much" }]);
  expect(issues(limited, { amount: "1.005" })).toMatchObject([{ message: /cannot hold 1\.005/ }]);
  expect(issues(limited, {})).toHaveLength(1);
});

test("it parses its own output, in a union, an intersection and asynchronously", async () => {
  const row = payment.parse({ amount: "1" });
  expect(await payment.parseAsync(row)).toEqual(row);
  expect(z.union([amount, z.literal("free")]).parse("free")).toBe("free");
  expect(payment.and(z.object({ id: z.int() })).parse({ amount: "1", id: 1 })).toEqual({
    ...row,
    id: 1,
  });
});

test("the message may be the caller's", () => {
  const message = (error, input) => issues(fixedSchema(numeric(5, 2), { error }), input)[0].message;
  expect(message("Not an amount", true)).toBe("Not an amount");
  expect(message((error) => error.code, "1000")).toBe("PRECISION_EXCEEDED");
});

test.each(["input", "output"])("its %s is a string with a pattern in JSON Schema", (io) => {
  const described = amount.refine((value) => value.gt(0)).describe("What is owed");
  const schema = z.toJSONSchema(z.object({ amount: described }), { io, target: "openapi-3.0" });
  expect(schema).toMatchObject({
    required: ["amount"],
    properties: { amount: { type: "string", description: "What is owed" } },
  });
  const pattern = new RegExp(schema.properties.amount.pattern);
  const texts = ["12.50", "-12.5", "12345678901234567.89", "1.005", "123456789012345678", "a"];
  expect(texts.map((text) => pattern.test(text))).toEqual([true, true, true, false, false, false]);
});

test("it needs a column type", () => {
  expect(() => fixedSchema({ precision: 19, scale: 2 })).toThrow(/takes numeric\(p, s\)/);
});
