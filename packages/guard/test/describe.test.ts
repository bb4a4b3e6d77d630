import { numeric } from "@pgfixed/core";
import {
  declaredCatalog,
  declaredType,
  describeExpression,
  describeQuery,
  loadParser,
} from "@pgfixed/guard/internal";
import { expect, test } from "vitest";

const { parseSync } = await loadParser();
const types = { amount: "numeric(12,2)", rate: "numeric(9,6)", cents: "bigint", fee: "money" };
const row = {
  columns: Object.entries(types).map(([name, sql]) => ({ name, ...declaredType(sql) })),
};
const catalog = declaredCatalog(() => row);
const described = (sql, into = { numeric: numeric() }) => {
  const [target] = parseSync(`select ${sql}`).stmts[0].stmt.SelectStmt.targetList;
  return describeExpression(target.ResTarget.val, row, { name: "total", ...into }, catalog);
};

test.each([
  ["amount * rate", "numeric", 13, 8],
  ["cents * 0.01", "numeric", 17, 2],
  ["nextval('s')", "integer", 19, 0],
  ["fee * 2", "money", Infinity, Infinity],
])("%s is exact, and its digits are known", (sql, kind, whole, scale) => {
  expect(described(sql)).toMatchObject({ kind, whole, scale, risks: [] });
});

test.each([
  ["cents / 100.0", true],
  ["round(cents / 100, 2)", false],
  ["amount * rate", false],
])("%s has risks, which are all remote: %s", (sql, expected) => {
  const { risks } = described(sql, { numeric: numeric(19, 2) });
  expect(risks).not.toEqual([]);
  expect(risks.every(({ remote }) => remote)).toBe(expected);
});

test.each([
  ["coalesce(amount, 1.5)", 0],
  ["round(other * 1.1, 2)", 0],
  ["amount * rate", 1],
  ["other", 1],
])("a column of no declared type takes %s with %i risks", (sql, count) => {
  expect(described(sql, { undeclared: true }).risks).toHaveLength(count);
});

test("a query's column keeps its precision only where Postgres keeps it", () => {
  const sql = "select amount, round(rate, 2), coalesce(amount, rate) as either from entry";
  expect(
    describeQuery(sql, catalog).columns.map((c) => [c.name, c.numeric.sql, c.description.scale]),
  ).toEqual([
    ["amount", "numeric(12,2)", 2],
    ["round", "numeric", 2],
    ["either", "numeric", 6],
  ]);
});
