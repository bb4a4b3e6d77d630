import { Fixed, fixed, numeric } from "@pgfixed/core";
import * as helpers from "@pgfixed/sql";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";

const { avg, divide, exact, max, min, round, sum, sumProduct, total, weightedAvg } = helpers;
const db = await testDatabase();
const sql = (fragment) => helpers.render(fragment, String);
const one = async (fragment, from = "") =>
  (await db.query(`select ${sql(fragment)} v ${from}`))[0].v;
const refusal = (promise) => promise.then(() => undefined, helpers.fromServerError);

const MODES = [
  ...["ceil", "floor", "expand", "trunc"],
  ...["halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven", "halfOdd"],
];

// Small units and divisors such as 2 and 8 make many ties.
const units = fc.oneof(fc.bigInt(-60n, 60n), fc.bigInt(-(10n ** 30n), 10n ** 30n));
const decimal = fc.tuple(units, fc.nat(4)).map(([n, scale]) => Fixed.fromUnits(n, scale));
const divisor = fc.oneof(
  fc.constantFrom("2", "-2", "4", "8", "-0.4", "20").map((text) => fixed(text)),
  decimal.filter((value) => !value.isZero()),
);

describe.each(MODES)("in mode %s", (rounding) => {
  test.each([0, 2, 18])("divide and round give what core gives at scale %i", async (scale) => {
    const pairs = await fc.sample(fc.tuple(decimal, divisor), { numRuns: 600 });
    const rows = await db.query(
      `select ${sql(divide("a", "b", { scale, rounding }))} q, ${sql(round("a", { scale, rounding }))} r
       from unnest($1::numeric[], $2::numeric[]) t(a, b)`,
      [pairs.map(([a]) => `${a}`), pairs.map(([, b]) => `${b}`)],
    );
    expect(rows).toEqual(
      pairs.map(([a, b]) => ({
        q: `${a.div(b, scale, rounding)}`,
        r: `${a.rescale(scale, rounding)}`,
      })),
    );
  });

  test("avg and weightedAvg give what core gives", async () => {
    const row = fc.tuple(decimal, fc.integer({ min: 1, max: 4 }));
    const groups = await fc.sample(fc.array(row, { minLength: 1, maxLength: 4 }), { numRuns: 400 });
    const flat = groups.flatMap((group, g) => group.map(([x, w]) => [g, `${x}`, w]));
    const options = { scale: 2, rounding };
    const rows = await db.query(
      `select ${sql(avg("x", options))} mean, ${sql(weightedAvg("x", "w", options))} weighted
       from unnest($1::int[], $2::numeric[], $3::int[]) t(g, x, w) group by g order by g`,
      [0, 1, 2].map((i) => flat.map((cells) => cells[i])),
    );
    expect(rows).toEqual(
      groups.map((group) => {
        const weights = Fixed.sum(group.map(([, w]) => w));
        const plain = Fixed.sum(group.map(([x]) => x));
        const weighted = Fixed.sum(group.map(([x, w]) => x.mul(w)));
        return {
          mean: `${plain.div(group.length, 2, rounding)}`,
          weighted: `${weighted.div(weights, 2, rounding)}`,
        };
      }),
    );
  });
});

describe("where Postgres rounds twice", () => {
  test("avg rounds once", async () => {
    const from = `from (select 5000000000000.00 x from generate_series(1, 100)
                        union all select 5000000000000.50) t`;
    expect(await db.query(`select round(avg(x), 2) v ${from}`)).toEqual([
      { v: "5000000000000.01" },
    ]);
    expect(await one(avg("x", { scale: 2, rounding: "halfExpand" }), from)).toBe(
      "5000000000000.00",
    );
  });

  test("divide gives every digit", async () => {
    expect(await one(divide("10.00", "3", { scale: 18, rounding: "halfEven" }))).toBe(
      "3.333333333333333333",
    );
  });
});

describe("aggregates", () => {
  const from = "from (values (1, 1.10, 2), (2, 2.20, 3), (3, null, 9)) t(id, x, n)";

  test("keep the operand's scale", async () => {
    expect(await one(sum("x"), from)).toBe("3.30");
    expect(await one(min("x"), from)).toBe("1.10");
    expect(await one(max("x"), from)).toBe("2.20");
    expect(await one(sumProduct("x", "n"), from)).toBe("8.80");
    expect(await one(sumProduct("x", "x"), from)).toBe("6.0500");
  });

  test("pad to a declared scale and never cut to it", async () => {
    expect(await one(sum("x", { scale: 4 }), from)).toBe("3.3000");
    expect(await one(sum("x", { scale: 1 }), from)).toBe("3.3");
    expect(await one(sum("x", { scale: 0 }), from)).toBe("3.3");
  });

  test("give null over no rows, and total gives zero at the scale", async () => {
    const none = `${from} where false`;
    expect(await one(sum("x"), none)).toBeNull();
    expect(await one(avg("x", { scale: 2, rounding: "ceil" }), none)).toBeNull();
    expect(await one(total("x", { scale: 2 }), none)).toBe("0.00");
  });

  test("weightedAvg leaves out the weight of a NULL, and is NULL with no weight", async () => {
    expect(await one(weightedAvg("x", "n", { scale: 2 }), from)).toBe("1.76");
    expect(await one(weightedAvg("x", "0", { scale: 2 }), from)).toBeNull();
  });

  test("take a filter and a window", async () => {
    const running = total("x", { scale: 2, filter: "id > 1", over: "order by id" });
    const rows = await db.query(`select ${sql(running)} v ${from} order by id`);
    expect(rows.map((row) => row.v)).toEqual(["0.00", "2.20", "2.20"]);
  });

  test("do not overflow on integers", async () => {
    const big = "from (values (2147483647), (2147483647)) t(n)";
    expect(await one(sumProduct("n", "n"), big)).toBe("9223372028264841218");
    expect(await one(divide("-2147483648", "2147483647", { scale: 0, rounding: "halfEven" }))).toBe(
      "-1",
    );
  });

  test("refuse floats", async () => {
    await expect(one(sum("0.1::float8"))).rejects.toMatchObject({ code: "42883" });
    await expect(one(round("0.1::float8", { scale: 2, rounding: "ceil" }))).rejects.toMatchObject({
      code: "42883",
    });
  });
});

test("a division with no mode is exact or fails", async () => {
  expect(await one(divide("1", "8", { scale: 3 }))).toBe("0.125");
  expect(await refusal(one(divide("1", "8", { scale: 2 })))).toMatchObject({
    code: "SCALE_EXCEEDED",
  });
});

test("a bad scale or mode never reaches the SQL", () => {
  expect(() => round("x", { scale: "2); drop table t; --" })).toThrow(/A scale is an integer/);
  expect(() => avg("x", { scale: 2, rounding: "nearest" })).toThrow(/not a rounding mode/);
  expect(() => avg("x")).toThrow(/A scale is an integer/);
});

describe("exact", () => {
  const types = [[5, 2], [3, 0], [2, 2], [2, 4], [3, -2], [1000, 600], []];

  test.each(types)("agrees with core on numeric(%s,%s)", async (...args) => {
    const type = numeric(...args);
    const digits = fc.tuple(fc.integer({ min: -1100, max: 1100 }), fc.integer({ min: -6, max: 3 }));
    const [past, fine] = type.max ? [type.step, type.step.mul("0.1")] : [];
    const edges = type.max
      ? [type.max, type.max.mul(10), type.max.add(past), type.max.add(past).sub(fine)]
      : [];
    const values = (await fc.sample(digits, { numRuns: 80 })).map(
      ([n, e]) => `${fixed(`${n}e${e}`)}`,
    );
    const signed = edges.flatMap((edge) => [`${edge}`, `${edge.neg()}`]);
    for (const value of ["0", "0.000000", "NaN", "-Infinity", ...signed, ...values]) {
      const expected = type.safeFrom(value);
      for (const once of [true, false]) {
        const result = one(exact(`'${value}'::numeric`, type, { once }));
        if (expected.ok) expect(await result).toBe(`${expected.value}`);
        else expect((await refusal(result))?.code, value).toBe(expected.error.code);
      }
    }
  });

  test("its fast form takes NULL, a literal with no type and the least integer, and no float", async () => {
    const fast = (value) => one(exact(value, numeric(19, 2), { once: false }));
    expect(await fast("null")).toBeNull();
    expect(await fast("'1.5'")).toBe("1.50");
    expect(await fast("(-2147483648)::integer")).toBe("-2147483648.00");
    expect((await refusal(fast("1.5::float8")))?.code).toBe("LOSSY_SOURCE");
  });

  test("names the column and the value, whatever the column is called", async () => {
    const column = `o'd "t{a},b" \\1 %22.a is`;
    for (const [value, array] of [
      ["1.005", false],
      ["array[[1, null], [2, 1.005]]", true],
    ]) {
      expect(await refusal(one(exact(value, numeric(19, 2), { column, array })))).toMatchObject({
        column,
        message: `${column} is numeric(19,2) and cannot hold 1.005. Name a rounding in the SQL, as in round(…, 2).`,
      });
    }
  });

  test("passes NULLs and arrays that fit", async () => {
    const type = numeric(5, 2);
    const text = (value) => one(exact(value, type, { array: true }), "").then(JSON.stringify);
    expect(await one(exact("null", type))).toBeNull();
    expect(await text("array[[1, null], [-2.500, 3]]")).toBe("[[1,null],[-2.5,3]]");
    expect(await text("'{}'::numeric[]")).toBe("[]");
  });

  test("evaluates a volatile expression once a row", async () => {
    await db.query("create sequence ticket");
    const next = sql(exact("nextval('ticket')", numeric(5, 1)));
    const rows = await db.query(`select ${next} v from generate_series(1, 3)`);
    expect(rows.map((row) => row.v)).toEqual(["1.0", "2.0", "3.0"]);
  });

  test("keeps every digit of a float, and works around an aggregate", async () => {
    expect(await one(exact("12345678901234.56::float8", numeric(19, 2)))).toBe("12345678901234.56");
    expect(await one(exact("count(*)", numeric(5, 2)), "from generate_series(1, 3)")).toBe("3.00");
  });

  test("other errors are not taken for its own", async () => {
    expect(await refusal(one(exact("'abc'", numeric(5, 2))))).toBeUndefined();
  });
});
