import { FixedArray } from "@pgfixed/array";
import { fixed, numeric } from "@pgfixed/core";
import { fixedTypes, withFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";

const failure = (code, text = "") =>
  expect.objectContaining({ name: "FixedError", code, message: expect.stringContaining(text) });

const db = await testDatabase();
const config = { connectionString: db.url, max: 1 };
const plain = new pg.Pool(config);
const reading = new pg.Pool({ ...config, types: fixedTypes() });
const checked = withFixed(new pg.Pool(config));
afterAll(() => Promise.all([plain.end(), reading.end(), checked.end()]));
await db.query("create table plan (rates numeric(40,4)[], cents numeric(5,2)[])");

describe.each([
  ["fixedTypes", reading],
  ["withFixed", checked],
])("on a pool with %s", (_, pool) => {
  test.each(["0.0125", "12345678901234.5678", "-1234567890123456789012345678.9012"])(
    "a 3-dimensional array of multiples of %s comes back identical",
    async (step) => {
      const cube = FixedArray.arange(-12, 12).mul(step).reshape([2, 3, 4]);
      const { rows } = await pool.query(
        `insert into plan (rates) values ($1)
         returning rates, rates::text as text, array_dims(rates) as dims, rates[2][1][2] as one`,
        [cube],
      );
      const [{ rates, text, dims, one }] = rows;
      expect([dims, one]).toEqual(["[1:2][1:3][1:4]", fixed(step)]);
      expect(FixedArray.fromPostgres(rates, 4)).toEqual(cube);
      expect(FixedArray.fromPostgres(text, 4)).toEqual(cube);
    },
  );

  test("an empty array and one of six dimensions come back too", async () => {
    for (const array of [FixedArray.from([], 2), FixedArray.ones([2, 1, 1, 2, 1, 1], 2)]) {
      const { rows } = await pool.query("select $1::numeric[] as v", [array]);
      expect(FixedArray.fromPostgres(rows[0].v, 2)).toEqual(array);
    }
  });
});

describe("a write that would change a digit", () => {
  const insert = "insert into plan (cents) values ($1)";
  const fine = FixedArray.from([["1.000", "1.005"]], 3);
  const refusal = expect.objectContaining({ code: "SCALE_EXCEEDED", column: "plan.cents" });

  test("is refused by withFixed, and by fitTo on a plain pool", async () => {
    await expect(checked.query(insert, [fine])).rejects.toEqual(refusal);
    expect(() => fine.fitTo(numeric(5, 2), { column: "plan.cents" })).toThrow(refusal);
    await plain.query(insert, [fine.fitTo(numeric(5, 2), { rounding: "floor" })]);
    expect(await db.query("select cents::text from plan where cents is not null")).toEqual([
      { cents: "{{1.00,1.00}}" },
    ]);
  });
});

test("what Postgres has no array for is refused", () => {
  const deep = FixedArray.ones(Array(7).fill(1), 0);
  expect(() => deep.toPostgres()).toThrow(failure("LIMIT_EXCEEDED", "6 dimensions"));
  expect(() => deep.squeeze().toPostgres()).toThrow(failure("INVALID_ARGUMENT", "no axis"));
});

test("fromPostgres refuses NULLs, and the floats that a plain pool gives", async () => {
  const read = async (pool, text) =>
    FixedArray.fromPostgres((await pool.query("select $1::numeric[] v", [text])).rows[0].v, 20);
  await expect(read(reading, "{1,NULL}")).rejects.toEqual(failure("INVALID_DECIMAL", "NULL"));
  await expect(read(reading, null)).rejects.toEqual(failure("INVALID_ARGUMENT", "not null"));
  await expect(read(plain, "{1.00000000000000000001}")).rejects.toEqual(failure("LOSSY_SOURCE"));
});

describe.each([
  ["a plain pool", plain],
  ["withFixed", checked],
])("fromQuery on %s", (_, pool) => {
  test("streams a column in order, and widens on the way", async () => {
    const text = "select (n::numeric * n * n * n * n * n) * 0.01 from generate_series(1, $1) n";
    const column = await FixedArray.fromQuery(pool, { text, values: [5000] }, 2);
    const powers = Array.from({ length: 5000 }, (_, i) => `${BigInt(i + 1) ** 6n}e-2`);
    expect(column).toEqual(FixedArray.from(powers, 2));
  });

  test("takes a client in a transaction, no rows, integers and a mode", async () => {
    const client = await pool.connect();
    const read = async (text, mode) => `${await FixedArray.fromQuery(client, text, 1, mode)}`;
    try {
      await client.query("begin");
      await expect(read("select 1.25")).rejects.toEqual(failure("SCALE_EXCEEDED"));
      expect(await read("select 1.25", "halfEven")).toBe("[1.2]");
      expect(await read("select 1 where false")).toBe("[]");
      expect(await read("select 9007199254740993::int8")).toBe("[9007199254740993.0]");
    } finally {
      await client.query("rollback");
      client.release();
    }
  });

  test.each([
    [
      "select v from unnest('{1,NULL,3}'::numeric[]) v",
      "INVALID_DECIMAL",
      "v: Row 2: A FixedArray",
    ],
    ["select 'NaN'::numeric v", "NOT_FINITE", "v: Row 1"],
    ["select 0.5::float8 v", "LOSSY_SOURCE", "v is a float"],
    ["select 1, 2", "INVALID_ARGUMENT", "one column, not 2"],
    ["set local jit = off", "INVALID_ARGUMENT", "one column, not 0"],
  ])("refuses %s, and the pool goes on working", async (text, code, message) => {
    await expect(FixedArray.fromQuery(pool, text, 2)).rejects.toEqual(failure(code, message));
    expect(`${await FixedArray.fromQuery(pool, "select 1", 2)}`).toBe("[1.00]");
  });

  test("passes on a server error that comes after some rows", async () => {
    const text = "select 1 / (3 - n) from generate_series(1, 5) n";
    await expect(FixedArray.fromQuery(pool, text, 0)).rejects.toMatchObject({ code: "22012" });
  });
});

test("fromQuery makes no row and calls no parser", async () => {
  const types = { getTypeParser: () => expect.unreachable("pg built a row") };
  const client = new pg.Client({ ...config, types });
  await client.connect();
  const column = await FixedArray.fromQuery(client, "select 1.5", 1).finally(() => client.end());
  expect(column.at(0)).toEqual(fixed("1.5"));
});

test("fromQuery refuses pg's binary mode, and wrong arguments", async () => {
  const pool = new pg.Pool({ ...config, binary: true });
  const reading = FixedArray.fromQuery(pool, "select 200.00", 2).finally(() => pool.end());
  await expect(reading).rejects.toEqual(failure("LOSSY_SOURCE", "binary"));
  await expect(FixedArray.fromQuery(plain, { sql: "select 1" }, 2)).rejects.toEqual(
    failure("INVALID_ARGUMENT", "{ text, values }"),
  );
  await expect(FixedArray.fromQuery({}, "select 1", 2)).rejects.toEqual(
    failure("INVALID_ARGUMENT"),
  );
});
