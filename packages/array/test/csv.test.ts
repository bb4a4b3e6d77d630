import { readFileSync } from "node:fs";
import { FixedArray } from "@pgfixed/array";
import { fixed, parseAmount } from "@pgfixed/core";
import { sharedData } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";

const grid = FixedArray.from(
  [
    ["1.10", "-2.00"],
    ["12345678901234567.89", "0.00"],
  ],
  2,
);

test("a matrix and a vector go out and come back", () => {
  expect(grid.toCsv()).toBe("1.10,-2.00\n12345678901234567.89,0.00\n");
  const long = FixedArray.arange(0, 100, "0.01").mul(10n ** 16n);
  for (const array of [grid, grid.ravel(), long, FixedArray.from([], 2)]) {
    for (const delimiter of [",", ";", "\t", "|"]) {
      expect(FixedArray.fromCsv(array.toCsv({ delimiter }), 2, { delimiter })).toEqual(array);
    }
  }
});

test.each([
  "1.1,-2\n12345678901234567.89,0",
  "1.1,-2\n \n12345678901234567.89,0",
  "\uFEFF1.1,-2\r\n12345678901234567.89,0\r\n,\r\n\r\n",
  '"1.1", "-2" \r 12345678901234567.89 ,0\r',
])("reads %j as spreadsheets save it", (text) => {
  expect(FixedArray.fromCsv(text, 2)).toEqual(grid);
});

test("picks columns by name or index, past text that has quotes and line breaks", () => {
  const text = 'note,"the ""net""",tax\n"a,\nb",1.5,0.3\n,2,0.4\n';
  expect(`${FixedArray.fromCsv(text, 1, { columns: ['the "net"'] })}`).toBe("[1.5, 2.0]");
  expect(`${FixedArray.fromCsv(text, 1, { header: true, columns: [-1, 1] })}`).toBe(
    "[[0.3, 1.5], [0.4, 2.0]]",
  );
});

test("reads local amounts through parse, and rounds only when told", () => {
  const parse = (cell) => parseAmount(cell, { scale: 3, locale: "de" });
  const options = { delimiter: ";", parse, rounding: "halfEven" };
  expect(`${FixedArray.fromCsv("1.234,50;0,125\n", 2, options)}`).toBe("[[1234.50, 0.12]]");
});

test.each([
  ["1,2\n3\n", {}, "INVALID_ARGUMENT", "Row 2 has 1 cells, but row 1 has 2"],
  ["1,2\n3,\n", {}, "INVALID_DECIMAL", 'Row 2, column 2: ""'],
  ["1\n\n2\n", {}, "INVALID_DECIMAL", "Row 2, column 1"],
  ["net\n1\n", {}, "INVALID_DECIMAL", '"net"'],
  ['"1,234"\n', {}, "INVALID_DECIMAL", '"1,234"'],
  ['"1\n2\n', {}, "INVALID_DECIMAL", "Row 1"],
  ["1.005\n", {}, "SCALE_EXCEEDED", "Row 1, column 1"],
  ["a;b\n1;2\n", { columns: ["a"] }, "INVALID_ARGUMENT", "Check the delimiter"],
  ["a,a\n1,2\n", { columns: ["a"] }, "INVALID_ARGUMENT", "More than one"],
  ["", { columns: ["a"] }, "INVALID_ARGUMENT", "no header"],
  ["a\n1", { columns: "a" }, "INVALID_ARGUMENT", "columns is a list"],
  ["1.5", { delimiter: "." }, "INVALID_ARGUMENT", "A delimiter is"],
])("refuses %j", (text, options, code, message) => {
  expect(() => FixedArray.fromCsv(text, 2, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test("three dimensions have to be reshaped first", () => {
  expect(() => FixedArray.zeros([2, 2, 3], 0).toCsv()).toThrow("reshape([-1, 3])");
});

const rates = sharedData("ecb-2025.csv");
test.skipIf(!rates)("a year of the ECB's dollar rates sums to the known total", () => {
  const usd = FixedArray.fromCsv(readFileSync(rates, "utf8"), 4, { columns: ["USD"] });
  expect([usd.shape, usd.sum()]).toEqual([[255], fixed("288.1457")]);
});
