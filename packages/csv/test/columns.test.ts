import { numeric, parseAmount } from "@pgfixed/core";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { column, failure, read } from "./files.ts";

const wide = numeric(19, 3);

describe("the decimal mark", () => {
  test.each([
    [
      ["4,884", "1,5"],
      ["4.884", "1.500"],
    ],
    [
      ["4,884", "1.5"],
      ["4884.000", "1.500"],
    ],
    [
      ["4.884", "1.234.567"],
      ["4884.000", "1234567.000"],
    ],
    [
      ["4.884", "0.125"],
      ["4.884", "0.125"],
    ],
    [
      ["5", "1 234"],
      ["5.000", "1234.000"],
    ],
  ])("is decided by the whole column: %j", async (cells, expected) => {
    expect(await column(cells, wide)).toEqual(expected);
  });

  test("may be decided by the last of many rows", async () => {
    const values = await column([...Array(30_000).fill("1.250"), "7,5"], wide);
    expect(new Set(values)).toEqual(new Set(["1250.000", "7.500"]));
  });

  test("is asked for where the column leaves it open", async () => {
    const error = await failure(column(["4,884", "12", "1,000"], wide));
    expect(error).toMatchObject({ code: "AMBIGUOUS_AMOUNT", badRows: 2 });
    expect(error.message).toMatch(/4884 or 4\.884.*--locale/);
    expect(await column(["4,884"], wide, { locale: "en" })).toEqual(["4884.000"]);
    expect(await column(["4,884"], wide, { locale: "de" })).toEqual(["4.884"]);
  });

  test("cannot change within a column", async () => {
    const { problems } = await failure(column(["1,50", "2.50"]));
    expect(problems).toMatchObject([{ line: 3, cause: expect.stringMatching(/comma, as line 2/) }]);
  });

  test("may differ between columns", async () => {
    const rows = await read("a;b\n1,250;1,250\n0,5;0.5\n", { a: wide, b: wide });
    expect(rows[0]).toEqual({ a: "1.250", b: "1250.000" });
  });
});

test("a cell that resembles earlier ones is read as parseAmount reads it, or refused", async () => {
  const earlier = ["0.5", "£1,234.50", "(1,234.50)", "-1,234.50", "1 234.50 kr", "Rs.1,234.50"];
  const number = fc.string({ unit: fc.constantFrom(..."001239,. ", "000", ",123"), maxLength: 9 });
  const affixes = fc.constantFrom(
    ["", ""],
    ["£", ""],
    ["(", ")"],
    ["-", ""],
    ["", " kr"],
    ["Rs.", ""],
  );
  await fc.assert(
    fc.asyncProperty(number, affixes, async (digits, [before, after]) => {
      const text = `${before}${digits}${after}`;
      fc.pre(text.trim() !== "");
      const found = await column([...earlier, text], numeric(90, 40), { totalsRow: "keep" }).then(
        (values) => values.at(-1),
        () => "refused",
      );
      let expected = "refused";
      try {
        expected = `${parseAmount(text, { scale: 40, locale: "en" })}`;
      } catch {}
      expect(found).toBe(expected);
    }),
    { numRuns: 1000 },
  );
});

describe("an amount", () => {
  test("is rounded only by a named mode", async () => {
    const error = await failure(column(["0.5", "1.005"]));
    expect(error).toMatchObject({ code: "SCALE_EXCEEDED", column: "value" });
    expect(error.message).toContain("--rounding");
    expect(await column(["0.5", "1.005"], undefined, { rounding: "ceil" })).toEqual([
      "0.50",
      "1.01",
    ]);
  });

  test("keeps every digit past a float's", async () => {
    const cells = ["1.25", "9007199254740.93", "90071992547409.93", "12,345,678,901,234,567.89"];
    expect(await column(cells)).toEqual(cells.map((cell) => cell.replaceAll(",", "")));
  });

  test.each(["1.23457E+11", "5%", "1.5k", "12.50 CR", "NaN", "-", "#VALUE!"])(
    "is never %s",
    async (text) => {
      expect(await failure(column([text]))).toMatchObject({ code: "INVALID_DECIMAL" });
    },
  );

  test("has an exponent only where that hides no digit", async () => {
    expect(await column(["1e-08", "-1,5E-05", "1.2345678901E+2"], numeric(19, 8))).toEqual([
      "0.00000001",
      "-0.00001500",
      "123.45678901",
    ]);
    expect((await failure(column(["1.23E+02"]))).message).toContain("exponent may hide");
  });

  test("is zero where the accounting format shows a dash beside its sign", async () => {
    expect(await column([" $-   ", " - € ", " $(1.50)"])).toEqual(["0.00", "0.00", "-1.50"]);
  });

  test("past core's limits ends the reading at once", async () => {
    const error = await failure(column(["9".repeat(131_073), "bad", "bad"], numeric()));
    expect(error).toMatchObject({ code: "LIMIT_EXCEEDED", badRows: 1 });
  });

  test("may be a word for NULL", async () => {
    expect((await failure(column(["N/A"]))).message).toContain("--null");
    expect(await column(["N/A", "", "1"], undefined, { null: "N/A" })).toEqual([null, "1.00"]);
  });
});

describe("day and month", () => {
  test("are decided by the whole column", async () => {
    expect(await column(["01/02/2025", "13/02/2025"], "date")).toEqual([
      "2025-02-01",
      "2025-02-13",
    ]);
    expect(await column(["01/02/2025", "02/13/2025"], "date")).toEqual([
      "2025-01-02",
      "2025-02-13",
    ]);
  });

  test.each(["01/02/2025", "01.02.2025", "01022025", "15/03/24"])(
    "are not guessed in %s",
    async (text) => {
      const error = await failure(column([text], "date", { locale: "de" }));
      expect(error).toMatchObject({
        code: "AMBIGUOUS_DATE",
        message: expect.stringContaining("--date-format"),
      });
    },
  );

  test.each([
    ["DD/MM/YYYY", "2003-02-01"],
    ["%m/%d/%y %H:%M", "2003-01-02"],
    ["ymd", "2001-02-03"],
  ])("follow the format %s", async (dateFormat, expected) => {
    expect(await column(["01/02/03"], "date", { dateFormat })).toEqual([expected]);
  });

  test.each([
    ["11-Mar-09", {}, "2009-03-11"],
    ["11-Mar-09", { dateFormat: "YY-MMM-DD" }, "2011-03-09"],
    ["2011-Mar-09", { dateFormat: "%d %b %Y" }, "2011-03-09"],
    ["31 dec 2025", {}, "2025-12-31"],
    ["31012025", {}, "2025-01-31"],
    ["20122012", {}, "2012-12-20"],
    ["01022025", { dateFormat: "MMDDYYYY" }, "2025-01-02"],
    ["250102", { dateFormat: "YYMMDD" }, "2025-01-02"],
    ["2025年1月2日", {}, "2025-01-02"],
    ["2 de enero de 2025", { locale: "es" }, "2025-01-02"],
    ["1er févr. 2025", { locale: "fr" }, "2025-02-01"],
    ["2 января 2025 г.", { locale: "ru" }, "2025-01-02"],
  ])("in %s with %j give %s", async (text, options, expected) => {
    expect(await column([text], "date", options)).toEqual([expected]);
  });

  test("cannot change places within a column", async () => {
    const { problems } = await failure(column(["13/02/2025", "02/13/2025"], "date"));
    expect(problems).toMatchObject([{ line: 3, cause: expect.stringContaining("DMY, as line 2") }]);
  });

  test("may be named in the locale's language", async () => {
    expect(await column(["3. März 2025", "09-Mar-11"], "date", { locale: "de" })).toEqual([
      "2025-03-03",
      "2011-03-09",
    ]);
  });

  test.each(["2025-02-29", "31/04/2025", "45678", "250102", "today", "2025-01-01 10:30"])(
    "never come from %s",
    async (text) => {
      expect(await failure(column([text], "date"))).toMatchObject({ code: "INVALID_CSV" });
    },
  );
});

test("a report has the first 20 bad rows and the count of all", async () => {
  const { problems, badRows } = await failure(column(Array(50).fill("x")));
  expect([problems.length, problems.at(-1).line, badRows]).toEqual([20, 21, 50]);
});

test.each([
  { locale: "xx" },
  { rounding: "up" },
  { dateFormat: "YYYY-DD-MM" },
  { encoding: "klingon" },
  { totalsRow: "no" },
])("the option %j is refused even where the file does not need it", async (options) => {
  expect(await failure(column(["1"], undefined, options))).toMatchObject({
    code: "INVALID_ARGUMENT",
  });
});
