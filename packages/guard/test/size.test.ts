import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { cleared, db, set, verdict } from "./guard-database.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("chained CTEs, a long union and a long sum run in a heap of 256 MB", async () => {
  const steps = times(24, (i) => `s${i + 1} as (select a - least(a, 100) as a from s${i})`);
  const statements = [
    `with s0 as (select 2500.25 as a), ${steps} insert into fine (id, amount) select 2, a from s24`
      // Postgres itself would expand the chain into 2^24 copies.
      .replaceAll(" as (", " as materialized ("),
    `insert into fine (id, amount) ${times(2000, () => "select 3, amount * rate * 100 from t").join(" union all ")}`,
    `insert into fine (id, amount) select 4, ${times(2000, (i) => (i % 2 ? "amount" : "$1")).join(" + ")} from t`,
    `insert into fine (id, amount) select 5, round(${times(2000, () => "amount / qty").join(" + ")}, 2) from t`,
  ];
  const program = `
    import fs from "node:fs";
    import { Guard } from "@pgfixed/guard";
    import pg from "pg";
    const client = new pg.Client(process.argv[1]);
    await client.connect();
    const guard = new Guard().connection({ ask: async (...args) => (await client.query(...args)).rows[0] });
    for (const text of JSON.parse(fs.readFileSync(0, "utf8"))) {
      const values = text.includes("$1") ? ["0.01"] : [];
      await guard.run({ text, values }, { send: (sent) => client.query(sent.text, values) });
    }
    await client.end();`;
  const flags = ["--max-old-space-size=256", "--conditions=pgfixed-source", "--input-type=module"];
  execFileSync(process.execPath, [...flags, "-e", program, db.url], {
    cwd: import.meta.dirname,
    input: JSON.stringify(statements),
  });
  const sums = await db.query("select sum(amount) from fine where id > 1 group by id order by id");
  expect(sums.map(({ sum }) => sum)).toEqual([
    "100.2500",
    "2030100.0000",
    "10110.0000",
    "6733.3300",
  ]);
});

test("a rewrite grows linearly with nesting", async () => {
  for (const form of ["(@ * rate)::numeric(30,6)", "(@ / qty)::int / 2", "round(@ / weight, 3)"]) {
    const nested = (depth) => (depth === 0 ? "amount" : form.replace("@", nested(depth - 1)));
    const [a, b, c] = await Promise.all([10, 20, 30].map((depth) => cleared(set(nested(depth)))));
    expect(c.length - b.length).toBe(b.length - a.length);
  }
});

test("65,535 bound values are checked", async () => {
  const text = `insert into fine (amount) values ${times(65535, (i) => `($${i + 1})`)}`;
  const values = times(65535, () => "1.5");
  expect(await cleared(text, values)).toBe(text);
  await expect(cleared(text, values.with(-1, "1.00005"))).rejects.toMatchObject({
    code: "SCALE_EXCEEDED",
  });
});

test.each([
  ["parentheses", set(`${"(".repeat(20000)}1${")".repeat(20000)}`)],
  ["casts", set(`amount${"::numeric".repeat(20000)}`)],
  [
    "CTEs",
    `with s0 as (select 1 a), ${times(2000, (i) => `s${i + 1} as (table s${i})`)} ${set("(table s2000)")}`,
  ],
  ["joins", set(`(select 1 from fine ${"cross join fine ".repeat(50000)})`)],
  ["tokens", `insert into fine (id) values (1)${",(1)".repeat(500_001)}`],
])("too many %s are refused, and the connection stays usable", async (_, text) => {
  expect(await verdict(text)).toBe("LIMIT_EXCEEDED");
  expect(await verdict(set(`${"(".repeat(300)}1${")".repeat(300)}`))).toBe("ok");
});
