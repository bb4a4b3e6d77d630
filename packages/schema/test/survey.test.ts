import { fixed, numeric } from "@pgfixed/core";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { findColumn } from "../src/catalog.ts";
import { pinned } from "../src/pinned.ts";
import { surveyColumn } from "../src/survey.ts";
import { poolOn } from "./project.ts";

const db = await testDatabase();
const pool = poolOn(db.url);

async function surveyOf(type, values, to, options) {
  await db.query(`drop table if exists t; create table t (id serial primary key, v ${type})`);
  for (const value of values) await db.query("insert into t (v) values ($1)", [value]);
  return surveyColumn(pinned(pool), await findColumn(pool, "t.v"), to, options);
}

test("counts the rows that round, overflow or are not finite", async () => {
  const values = ["1.50", "1.005", "-2.001", "999.995", "NaN", "Infinity", null];
  expect(await surveyOf("numeric", values, numeric(5, 2))).toEqual({
    ...{ rows: 6, rounds: 2, overflows: 2, invalid: 0, notFinite: 1 },
    netDifference: fixed("0.006"),
    samples: [
      { key: "id=4", value: "999.995", becomes: null, problem: "overflows" },
      { key: "id=6", value: "Infinity", becomes: null, problem: "overflows" },
      { key: "id=2", value: "1.005", becomes: "1.01", problem: "rounds" },
      { key: "id=3", value: "-2.001", becomes: "-2.00", problem: "rounds" },
      { key: "id=5", value: "NaN", becomes: null, problem: "notFinite" },
    ],
  });
});

test("rounds in the mode given, also to a negative scale", async () => {
  const found = await surveyOf("numeric", ["250", "350", "NaN"], numeric(3, -2), {
    rounding: "halfEven",
  });
  expect(found.samples.map((sample) => sample.becomes)).toEqual(["200", "400", null]);
});

test("takes a float by its shortest text, whatever the session prints", async () => {
  await pool.query("set extra_float_digits = 0");
  const found = await surveyOf(
    "float8",
    ["12345678901234.56", "0.30000000000000004"],
    numeric(19, 2),
  );
  expect(found.samples).toMatchObject([{ value: "0.30000000000000004", becomes: "0.30" }]);
  expect((await pool.query("show extra_float_digits")).rows).toEqual([{ extra_float_digits: "0" }]);
});

test("calls text invalid unless it is a plain decimal", async () => {
  const [good, bad] = [
    [" 1.5\n", "+.5", "1e2", "7."],
    ["", "1,000", "NaN", "0x10", "1e999999", "$5"],
  ];
  const found = await surveyOf("text", [...good, ...bad], numeric(19, 2));
  expect(found).toMatchObject({ rows: 10, invalid: 6, rounds: 0, overflows: 0 });
});

test("counts a row of arrays once, under its worst element", async () => {
  const values = ["{{1999,NULL},{5,10}}", "{10,123456,1}", "{}", "[0:1]={10,20}"];
  const found = await surveyOf("int8[]", values, numeric(3, 1), { minorUnits: 2 });
  expect(found).toMatchObject({ rows: 4, rounds: 1, overflows: 1 });
});
