import { FixedError } from "@pgfixed/core";
import { CamelCasePlugin, createQueryId, PostgresQueryCompiler } from "kysely";
import { expect, test } from "vitest";
import { markOf, refusal, replacement, restore } from "../src/tree/marks.ts";
import { identifier, raw } from "../src/tree/nodes.ts";

const compile = (node) => new PostgresQueryCompiler().compileQuery(node, createQueryId());
const node = replacement(raw("body"), identifier("unitPrice"));

test("Kysely compiles only a marked node's body", () => {
  expect(compile(node)).toMatchObject({ sql: "body", parameters: [] });
});

test("another plugin keeps the mark, and transforms what it carries", () => {
  const transformed = new CamelCasePlugin().transformQuery({ node, queryId: createQueryId() });
  expect(markOf(transformed).note).toBe("replacement");
  expect(restore(transformed)).toEqual(identifier("unit_price"));
});

test("a refusal throws its own error when it is compiled", () => {
  const error = new FixedError("LOSSY_SOURCE", "Refused.");
  expect(() => compile(raw(refusal(() => error)))).toThrow(error);
});
