import { Guard } from "@pgfixed/guard";
import { expect, test, vi } from "vitest";
import { ask, cleared, set, verdict } from "./guard-database.ts";

test("a value past the column's precision is refused, naming the column", async () => {
  await expect(cleared("update renamed set value = $1", ["1e17"])).rejects.toMatchObject({
    code: "PRECISION_EXCEEDED",
    column: "renamed.value",
  });
});

test("a text that cannot be read is refused", async () => {
  expect(await verdict(set("1\0.005"))).toBe("UNCHECKED_WRITE");
  expect(await verdict(set("2 + 2"))).toBe("ok");
});

test("a write after DDL in one text is refused where the caller cannot send it in parts", async () => {
  const text = "alter table t alter amount type numeric(19,1); update t set amount = 1.25";
  expect(await verdict(text)).toBe("UNCHECKED_WRITE");
});

test("a warm check asks nothing, and one that was dropped from the cache still works", async () => {
  const spy = vi.fn(ask);
  const connection = new Guard().connection({ ask: spy, inTransaction: () => false });
  const run = (text, values) => connection.run({ text, values }, { send: async () => {} });
  await run(set("$1"), ["1"]);
  await run(set("$1"), ["2"]);
  expect(spy).toHaveBeenCalledTimes(1);
  for (let i = 0; i < 2000; i++) await run(`select ${i}`);
  await expect(run(set("$1"), ["2.005"])).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
});

test.each([
  [
    "insert into t (due, amount) select * from unnest($1::date[], $2::decimal(19,2)[])",
    [[], ["1.5"]],
  ],
  ["insert into t (due, amount) select g, 1.5 from generate_series(now(), now(), '1 day') g"],
  [
    "insert into t (amount) select (n * 7919::int8 % 10007 - 25) * 0.01 from generate_series(1, $1) n",
    [3],
  ],
  ["insert into t (amount) values (round((random() * 100)::numeric, 2)), (floor(random() * 100))"],
  ["insert into t (amount) select coalesce((select max(amount) from t), 0) + $1", ["1.5"]],
  ["insert into fine (amount) select amount from t, jsonb_array_elements('[]'), unnest(list) x"],
  ["update t set amount = v.amount::numeric from (values ($1, $2)) v (id, amount)", [1, "1.5"]],
  ["update t set amount = x.total from (select id, sum(amount) total from coarse group by 1) x"],
  [set("case when $2 then amount + $1 else amount - $1 end"), ["1.5", true]],
  [set("round(amount * $1 / 365, 2)::numeric(19,2)"), ["1.5"]],
  [set("$1::bigint * 0.01"), ["123"]],
  [`${set("amount + $1")} where abs($1::numeric) <= abs(amount) and round($1, 2) <> 0`, ["1.5"]],
  [`with job as (select id from fine for update skip locked) ${set("amount + 1")} from job`],
  ["update t set list = '{}', amount = default, prices = array[]::price[]"],
  ["create procedure p() language sql begin atomic update t set amount = 1; end"],
])("an ordinary statement passes: %s", async (text, values = []) => {
  expect(await verdict(text, values)).toBe("ok");
});
