import { sValidator } from "@hono/standard-validator";
import { Fixed, fixed, numeric } from "@pgfixed/core";
import { Hono } from "hono";
import SuperJSON from "superjson";
import { expect, test } from "vitest";
import { z } from "zod";

const money = numeric(19, 2);

// The recipe of docs/json.md.
const zodMoney = z.unknown().transform((input, context) => {
  const result = money.safeFrom(input);
  if (result.ok) return result.value;
  context.addIssue({ code: "custom", message: result.error.message });
  return z.NEVER;
});
const payment = z.object({ amount: zodMoney });

const app = new Hono()
  .post("/amount", sValidator("json", money), (c) => c.json(c.req.valid("json").add("0.01")))
  .post("/payment", sValidator("json", payment), (c) => c.json(c.req.valid("json").amount.neg()));

async function post(path, body) {
  const headers = { "content-type": "application/json" };
  const response = await app.request(path, { method: "POST", headers, body });
  return [response.status, await response.json()];
}

test("Hono takes a numeric type as it is", async () => {
  expect(await post("/amount", '"12345678901234567.89"')).toEqual([200, "12345678901234567.90"]);
});

test.each([
  ['"1.005"', /cannot hold 1\.005/],
  ["19.99", /Pass a string/],
  ["12345678901234567", /Pass a string/],
  ['"NaN"', /not a finite number/],
  ["null", /Cannot use null/],
])("Hono answers %s with 400 and the cause", async (body, cause) => {
  const [status, { error }] = await post("/amount", body);
  expect([status, error[0].message]).toEqual([400, expect.stringMatching(cause)]);
});

test("a Zod object gives a Fixed, or an issue at the field", async () => {
  expect(payment.parse({ amount: "12.5" }).amount).toEqual(Fixed.fromUnits(1250n, 2));
  expect(payment.safeParse({ amount: "1.005" }).error.issues).toMatchObject([
    { path: ["amount"], message: expect.stringContaining("cannot hold 1.005") },
  ]);
  expect(payment.safeParse({}).success).toBe(false);
  expect(await post("/payment", '{"amount":"0.1"}')).toEqual([200, "-0.10"]);
});

test("superjson carries values with their scale", () => {
  const superjson = new SuperJSON();
  superjson.registerCustom(
    { isApplicable: Fixed.isFixed, serialize: String, deserialize: (text) => fixed(text) },
    "Fixed",
  );
  const row = { at: new Date(0), amounts: [fixed("12.50"), fixed("-12345678901234567.890")] };
  expect(superjson.parse(superjson.stringify(row))).toStrictEqual(row);
});
