import { readFileSync } from "node:fs";
import { Fixed, numeric } from "@pgfixed/core";
import { sharedData } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, migrationDatabase, ROUTES } from "./fixture.ts";

const db = await migrationDatabase();
const file = () => db.column("select pg_relation_filenode('entry')");

describe("a change that touches no row", () => {
  test.each(["numeric(12,2)", "numeric"])("to %s goes by the catalog alone", async (to) => {
    await db.entries("numeric(10,2)", ["99999999.99", null, "NaN"]);
    const before = await file();
    const { plan } = await db.migrate("entry.amount", { to });
    expect([plan.route, plan.survey, await db.type()]).toEqual(["catalog", undefined, to]);
    expect(await db.amounts()).toEqual(["99999999.99", null, "NaN"]);
    expect(await file()).toEqual(before);
  });

  test("breaks a prepared statement, as the plan warns", async () => {
    await db.entries("numeric(10,2)", ["1"]);
    const reader = await db.connect();
    const read = () => reader.query({ name: "read", text: "select amount from entry" });
    await read();
    const { plan } = await db.migrate("entry.amount", { to: "numeric(12,2)" });
    expect(plan.warnings.join()).toContain("0A000");
    await expect(read()).rejects.toMatchObject({ code: "0A000" });
  });
});

// From, to, a value that fits, what it becomes, a value that does not, and why.
// biome-ignore format: a table
const CHANGES = [
  ["numeric(19,2)", "numeric(21,4)", "12345678901234567.89", "12345678901234567.8900", "NaN", "NOT_FINITE"],
  ["numeric(19,4)", "numeric(19,2)", "-1.5000", "-1.50", "1.0050", "SCALE_EXCEEDED"],
  ["numeric(19,2)", "numeric(5,2)", "999.99", "999.99", "1000.00", "PRECISION_EXCEEDED"],
  ["numeric(19,2)", "numeric(19,4)", "999999999999999.99", "999999999999999.9900", "1000000000000000.00", "PRECISION_EXCEEDED"],
  ["numeric", "numeric(19,2)", "1.500", "1.50", "1.005", "SCALE_EXCEEDED"],
  ["numeric(10,2)[]", "numeric(12,2)", "[0:1]={1.10,NULL}", "[0:1]={1.10,NULL}", "{1.00,NaN}", "NOT_FINITE"],
  ["numeric[]", "numeric(5,2)[]", "{{1.1,2},{3,4.500}}", "{{1.10,2.00},{3.00,4.50}}", "{1,1.005}", "SCALE_EXCEEDED"],
  ["float8", "numeric(19,2)", "12345678901234.56", "12345678901234.56", "0.30000000000000004", "SCALE_EXCEEDED"],
  ["float8", "numeric", "1e-07", "0.0000001", "Infinity", "NOT_FINITE"],
  ["float4", "numeric(19,2)", "12345.67", "12345.67", "NaN", "NOT_FINITE"],
  ["float8[]", "numeric(19,2)", "{12345678901234.56}", "{12345678901234.56}", "{0.001}", "SCALE_EXCEEDED"],
  ["money", "numeric(19,2)", "-92233720368547758.08", "-92233720368547758.08"],
  ["money", "numeric(19,1)", "1234.50", "1234.5", "$0.05", "SCALE_EXCEEDED"],
  ["text", "numeric(19,2)", " +12345678901234567.89 ", "12345678901234567.89", "1,000.00", "INVALID_DECIMAL"],
  ["varchar(20)", "numeric(19,2)", "1.5e2", "150.00", "1.005", "SCALE_EXCEEDED"],
  ["text", "numeric(19,2)", ".5", "0.50", "", "INVALID_DECIMAL"],
  ["text[]", "numeric(19,2)", "{}", "{}", "{1,n/a}", "INVALID_DECIMAL"],
  ["integer", "numeric(5,2)", "999", "999.00", "1000", "PRECISION_EXCEEDED"],
  ["bigint cents", "numeric(19,2)", "9223372036854775807", "92233720368547758.07"],
  ["bigint cents", "numeric(5,2)", "-99999", "-999.99", "100000", "PRECISION_EXCEEDED"],
  ["smallint cents", "numeric(5,1)", "1990", "19.9", "1999", "SCALE_EXCEEDED"],
  ["numeric(12,0) cents", "numeric(12,2)", "5", "0.05", "NaN", "NOT_FINITE"],
  ["integer[] cents", "numeric(5,2)", "{1999,NULL}", "{19.99,NULL}", "{100000}", "PRECISION_EXCEEDED"],
].map(([source, to, fits, becomes, unfit, code]) => {
  const [from, cents] = source.split(" ");
  return { source, from, to, fits, becomes, unfit, code, minorUnits: cents && 2 };
});

describe.each(ROUTES)("by the $route route", ({ route, online }) => {
  test.each(CHANGES)("$source to $to keeps $fits", async ({ from, fits, becomes, ...options }) => {
    await db.entries(from, [fits, null]);
    const before = await db.definitions();
    const { plan, rowsChanged } = await db.migrate("entry.amount", { ...options, online });
    expect([plan.route, rowsChanged]).toEqual([route, 0]);
    expect(await db.amounts()).toEqual([becomes, null]);
    expect((await db.type()).replace("[]", "")).toBe(options.to.replace("[]", ""));
    expect(await db.definitions()).toEqual(before);
  });

  test.each(CHANGES.filter(({ code }) => code))(
    "$source to $to refuses $unfit, and changes nothing",
    async ({ from, fits, unfit, code, ...options }) => {
      await db.entries(from, [fits, unfit]);
      const state = async () => [await db.type(), await db.amounts(), await db.definitions()];
      const before = await state();
      const error = await db.migrate("entry.amount", { ...options, online }).catch((e) => e);
      expect(error).toMatchObject({ name: "FixedError", code, column: "entry.amount" });
      expect(error.message).toContain("(id=2)");
      expect(await state()).toEqual(before);
    },
  );

  test("a named mode rounds, and the rows and the net difference are reported", async () => {
    await db.entries("float8", ["1.005", "1.015", "-2.499", "3.5"]);
    const options = { to: "numeric(19,2)", rounding: "halfEven", online };
    const { rowsChanged, netDifference } = await db.migrate("entry.amount", options);
    expect(await db.amounts()).toEqual(["1.00", "1.02", "-2.50", "3.50"]);
    expect([rowsChanged, `${netDifference}`]).toEqual([3, "-0.001"]);
  });

  test("rounding keeps an array's shape", async () => {
    await db.entries("numeric[]", ["[2:3][0:0]={{1.005},{NULL}}", "{}", null]);
    await db.migrate("entry.amount", { to: "numeric(5,2)", rounding: "ceil", online });
    expect(await db.amounts()).toEqual(["[2:3][0:0]={{1.01},{NULL}}", "{}", null]);
  });

  test("a mode does not excuse an overflow, even one that rounding causes", async () => {
    await db.entries("numeric", ["999.995"]);
    const options = { to: "numeric(5,2)", rounding: "halfExpand", online };
    await expect(db.migrate("entry.amount", options)).rejects.toThrow(/too large.*999\.995/);
  });

  test.each([
    ...["ceil", "floor", "expand", "trunc"],
    ...["halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven", "halfOdd"],
  ])("mode %s gives what core gives", async (rounding) => {
    const units = await fc.sample(fc.bigInt(-2000n, 2000n), { numRuns: 200 });
    await db.entries("bigint", []);
    await db.query("insert into entry (amount) select unnest($1::bigint[])", [units]);
    await db.migrate("entry.amount", { to: numeric(9, 2), minorUnits: 3, rounding, online });
    expect(await db.amounts()).toEqual(
      units.map((each) => `${Fixed.fromUnits(each, 3).rescale(2, rounding)}`),
    );
  });

  test.skipIf(db.version < 15)("a negative scale is a type like any other", async () => {
    await db.entries("integer", ["1200", "1250"]);
    await expect(db.migrate("entry.amount", { to: "numeric(4,-2)", online })).rejects.toThrow(
      "1250",
    );
    await db.migrate("entry.amount", { to: "numeric(4,-2)", rounding: "halfEven", online });
    expect(await db.amounts()).toEqual(["1200", "1200"]);
  });

  test("a float keeps its digits whatever the session's extra_float_digits", async () => {
    await db.entries("float8", ["12345678901234.56"]);
    await db.client.query("set extra_float_digits = 0");
    await db.migrate("entry.amount", { to: "numeric(19,2)", online });
    expect(await db.amounts()).toEqual(["12345678901234.56"]);
  });

  // A server has only the locales of its system.
  test.for([
    ["de_DE.UTF-8", "-1.234,56", "-1234.560"],
    ["ja_JP.UTF-8", "1,234", "1234.000"],
    ["ar_KW.UTF-8", "1,234.567", "1234.567"],
  ])("money is read as %s has it", async ([locale, written, becomes], { skip }) => {
    await db.client.query(`set lc_monetary = '${locale}'`).catch(() => skip());
    await db.entries("money", []);
    await db.client.query("insert into entry (amount) values ($1)", [written]);
    // This writer has the server's own locale, and copies the stored integer.
    const onProgress = at(online ? "index" : "alter", () =>
      db.query("insert into entry (amount) select amount from entry"),
    );
    await db.query("create index on entry (amount)");
    await db.migrate("entry.amount", { to: "numeric(19,3)", online, onProgress });
    expect(await db.amounts()).toEqual([becomes, becomes]);
  });

  test("a second run does not divide minor units again", async () => {
    await db.entries("integer", ["1999"]);
    const options = { to: "numeric(19,2)", minorUnits: 2, online };
    await db.migrate("entry.amount", options);
    expect((await db.migrate("entry.amount", options)).plan.route).toBe("none");
    await expect(db.migrate("entry.amount", { ...options, to: "numeric(21,4)" })).rejects.toThrow(
      "only an integer column counts minor units",
    );
    expect(await db.amounts()).toEqual(["19.99"]);
  });

  test.skipIf(!sharedData("chinook.sql"))("Chinook's totals go out and back intact", async () => {
    await db.query(readFileSync(sharedData("chinook.sql"), "utf8"));
    const total = () => db.column("select sum(total)::text from invoice");
    const before = await db.definitions();
    await db.migrate("invoice.total", { to: "numeric(19,4)", online });
    expect(await total()).toEqual(["2328.6000"]);
    await db.migrate("invoice.total", { to: "numeric(10,2)", online });
    await expect(
      db.migrate("invoice.total", { to: "numeric(10,1)", online }),
    ).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
    expect(await total()).toEqual(["2328.60"]);
    expect(await db.definitions()).toEqual(before);
  });
});

test.each([
  [{ to: "float8" }, "must be a NUMERIC"],
  [{ to: "numeric(19,2); drop table entry" }, "must be a NUMERIC"],
  [{ to: "numeric(19,2)[]" }, "must be a NUMERIC"],
  [{}, "must be a NUMERIC"],
  [{ to: "numeric(1001,2)" }, "precision"],
  [{ to: "numeric", strict: true }, "needs a precision"],
  [{ to: "numeric(19,2)", rounding: "nearest" }, "not a rounding mode"],
  [{ to: "numeric(19,2)", minorUnits: 1.5 }, "minorUnits"],
  [{ to: "numeric(19,2)", batchSize: 0 }, "batchSize"],
  [{ to: "numeric(19,2)", lockTimeout: "1; select" }, "lockTimeout"],
])("the options %j are a wrong call", async (options, message) => {
  await db.entries("integer", []);
  await expect(db.migrate("entry.amount", options)).rejects.toMatchObject({
    code: "INVALID_ARGUMENT",
    message: expect.stringContaining(message),
  });
});

test("a partitioned table is rewritten under every mode, and from text", async () => {
  const modes = "halfEven halfExpand halfTrunc halfCeil halfFloor halfOdd trunc expand floor ceil";
  const results = [];
  for (const rounding of modes.split(" ")) {
    await db.query(`drop table if exists entry;
      create table entry (id int, amount text) partition by list (id);
      create table part partition of entry default; insert into entry values (1, '2.5')`);
    await db.migrate("entry.amount", { to: "numeric(9,0)", rounding });
    results.push(...(await db.amounts()));
  }
  expect(results.join(" ")).toBe("2 3 2 3 2 3 2 3 2 3");
});
