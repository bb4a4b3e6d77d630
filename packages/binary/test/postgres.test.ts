import { qFormat } from "@pgfixed/binary";
import { withFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import pg from "pg";
import { afterAll, expect, test } from "vitest";

const db = await testDatabase();
const plain = new pg.Pool({ connectionString: db.url, max: 1 });
const checked = withFixed(new pg.Pool({ connectionString: db.url, max: 1 }));
afterAll(() => Promise.all([plain.end(), checked.end()]));

test.each(["1.15", "4.20", "UQ8.8", "UQ0.8", "64.0", "UQ64.96", "128.128"])(
  "values of %s come back identical from the format's own numeric",
  async (notation) => {
    const q = qFormat(notation);
    const table = `"${q}"`;
    await db.query(`create table ${table} (x ${q.numeric.sql})`);
    const raws = await fc.sample(fc.bigInt(q.min.raw, q.max.raw), { numRuns: 20 });
    const insert = `insert into ${table} (x) values ($1)
      returning x, trunc(x * ${1n << BigInt(q.fractionBits)})::text as raw`;
    for (const x of [q.min, q.max, q.fromRaw(1), ...raws.map((raw) => q.fromRaw(raw))]) {
      for (const pool of [plain, checked]) {
        const [row] = (await pool.query(insert, [x])).rows;
        expect([q.from(row.x), row.raw]).toEqual([x, `${x.raw}`]);
      }
    }
  },
);

test("withFixed refuses a value that its column would round, alone or in a list", async () => {
  await db.query("create table reading (volts numeric(6,2), trace numeric(6,2)[])");
  const q = qFormat("8.8");
  const insert = (volts, trace) =>
    checked.query("insert into reading (volts, trace) values ($1, $2)", [volts, trace]);
  const [fits, finer] = [q.from("1.25"), q.from("1.125")];
  const code = "SCALE_EXCEEDED";
  await expect(insert(finer, [fits])).rejects.toMatchObject({ code, column: "reading.volts" });
  await expect(insert(fits, [finer])).rejects.toMatchObject({ code, column: "reading.trace" });
  await insert(fits, [fits]);
  expect(await db.query("select volts, trace::text from reading")).toEqual([
    { volts: "1.25", trace: "{1.25}" },
  ]);
});
