import { fixed } from "@pgfixed/core";
import { fixedColumn } from "@pgfixed/drizzle";
import { fixedRefinements } from "@pgfixed/zod";
import { sql } from "drizzle-orm";
import { numeric, pgTable } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { z } from "zod";

const isDrizzle1 = process.env.PGFIXED_DRIZZLE === "1";
// Drizzle 1 has taken drizzle-zod in.
const { createInsertSchema, createSelectSchema, createUpdateSchema } = await import(
  isDrizzle1 ? "../../../test/node_modules/drizzle-orm-1/zod/index.js" : "drizzle-zod"
);

const money = () => fixedColumn({ precision: 19, scale: 2 });
const entry = pgTable("entry", {
  amount: money().notNull(),
  fee: money().notNull().default(fixed("0.00")),
  rate: fixedColumn("fx_rate"),
  parts: money().array(),
  grid: isDrizzle1 ? money().array("[][]") : money().array().array(),
  doubled: money().generatedAlwaysAs(sql`amount * 2`),
  stock: numeric(),
});
const refinements = fixedRefinements(entry);
const insert = createInsertSchema(entry, refinements);

test("there is one for each Fixed column", () => {
  expect(Object.keys(refinements)).toEqual(["amount", "fee", "rate", "parts", "grid", "doubled"]);
});

test("an insert gives each value at its column's scale", () => {
  const input = { amount: "1", rate: "1.23456", parts: ["2", 3], grid: [["4"]], stock: "5" };
  expect(insert.parse({ ...input, doubled: "6" })).toEqual({
    amount: fixed("1.00"),
    rate: fixed("1.23456"),
    parts: [fixed("2.00"), fixed("3.00")],
    grid: [[fixed("4.00")]],
    stock: "5",
  });
  expect(insert.parse({ amount: "1", rate: null })).toEqual({ amount: fixed("1.00"), rate: null });
});

test.each([
  ...[true, {}, null, undefined, "1.005", 19.99].map((amount) => [{ amount }, ["amount"]]),
  [{ fee: null }, ["fee"]],
  [{ parts: ["1", "1.005"] }, ["parts", 1]],
  [{ grid: ["1"] }, ["grid", 0]],
])("an insert refuses %j", (input, path) => {
  expect(insert.safeParse({ amount: "1", ...input }).error.issues).toMatchObject([{ path }]);
});

test("an update needs no column, and a select needs all", () => {
  expect(createUpdateSchema(entry, refinements).parse({})).toEqual({});
  const { error } = createSelectSchema(entry, refinements).safeParse({});
  expect(error.issues).toHaveLength(7);
});

test("the JSON Schema describes the amounts", () => {
  expect(z.toJSONSchema(insert)).toMatchObject({
    required: ["amount"],
    properties: { amount: { type: "string", pattern: expect.any(String) } },
  });
});

test("it needs a table", () => {
  expect(() => fixedRefinements({ entry })).toThrow(/takes a Drizzle table/);
});
