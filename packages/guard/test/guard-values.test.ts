import { fixed } from "@pgfixed/core";
import { describe, expect, test } from "vitest";
import { db, set, verdict } from "./guard-database.ts";

const runsHere = (text) => db.version >= 15 || !text.includes("merge");

describe("1.50 is taken and 1.005 is refused", () => {
  const paths = [
    "insert into t (id, amount) values (2, @)",
    "insert into t (amount) values (1), (default), (null), (@)",
    "insert into t values (2, @)",
    "insert into t (cents) values (@)",
    "insert into t (strict) values (@)",
    "insert into t (amount) select @",
    "insert into t (amount) (select 1 union all select @::numeric)",
    "insert into t (amount) select v from (values (1), (@::numeric)) s (v)",
    "with s (v) as (select @::numeric), r as (select * from s) insert into t (amount) table r",
    "insert into t (amount) select s.v from coarse, lateral (select @ + amount as v) s",
    "insert into t (id, amount) select * from unnest(array[2], array[@::numeric])",
    "insert into t (amount) select v from unnest(array[@::numeric]) with ordinality u (v, n)",
    "insert into t (id) values (1) on conflict (id) do update set amount = t.amount + @",
    "insert into t as x (id, amount) values (1, @) on conflict (id) do update set amount = x.amount + excluded.amount",
    "insert into renamed values (@, 2)",
    "update renamed set value = @",
    "insert into parted values (1, @)",
    "insert into part values (@, 1)",
    `UPDATE "${db.schema}"."t" AS "x" SET "amount" = ("x"."amount" - @)`,
    `update "${db.schema}".t set amount = "${db.schema}".t.amount + @`,
    "update only t set (qty, amount) = (1, @)",
    "update t set (qty, amount) = row(1, @)",
    "update t set (qty, amount) = (select 1, @::numeric)",
    "update t set amount = amount + d.delta from (values (1, 1), (2, @::numeric)) d (id, delta)",
    set("-(@::numeric)"),
    set("cast(@ as decimal)"),
    set("@::numeric(19,4)"),
    set("@::text::numeric"),
    set("coalesce(@, amount)"),
    set("greatest(0, amount - @)"),
    set("case when id = 1 then @ else amount end"),
    set("nullif(@::numeric, 0)"),
    set("(select @::numeric)"),
    "update t set rate = @::numeric(19,2)",
    "update t set rate = @::cents",
    "update t set list[1] = @",
    "update t set list = array[1, @::numeric]",
    "update t set list = list || @::numeric",
    "update t set list = array_append(list, @::numeric)",
    "update t set price.amount = @",
    "update t set price = row('EUR', @::numeric)",
    "update t set prices = array[('EUR', @::numeric)::price]",
    "with w as (update t set amount = @ returning id) select * from w",
    "(with w as (update t set amount = @ returning id) select * from w)",
    "with w as (update t set amount = @) delete from fine",
    "with t as (select 1 as amount) update t set amount = @",
    "create table copied as with w as (update t set amount = @ returning id) table w",
    "/* a /* select */ b */ -- select\n update t set amount = @",
    "explain analyze update t set amount = @",
    "merge into t using coarse c on false when not matched then insert (amount) values (amount + @)",
    "merge into t using coarse c on true when matched then update set amount = c.amount + @",
    "merge into t using coarse c on false when not matched then insert values (2, @)",
  ].filter(runsHere);

  test.each(paths)("%s", async (path) => {
    const bound = path.replace("@", "$1");
    expect(await verdict(bound, [fixed("1.50")])).toBe("ok");
    expect(await verdict(bound, [fixed("1.005")])).toBe("SCALE_EXCEEDED");
    expect(await verdict(bound, ["1.500"])).toBe("ok");
    expect(await verdict(bound, ["1005e-3"])).toBe("SCALE_EXCEEDED");
    expect(await verdict(bound, [0.5])).toBe("LOSSY_SOURCE");
    expect(await verdict(bound, ["NaN"])).toBe("NOT_FINITE");
    expect(await verdict(bound, [null])).toBe("ok");
    expect(await verdict(path.replace("@", "1.50"))).toBe("ok");
    expect(await verdict(path.replace("@", "1.005"))).toBe("SCALE_EXCEEDED");
    expect(await verdict(path.replace("@", "'1.005'"))).toBe("SCALE_EXCEEDED");
  });

  test.each([
    [
      "update t set list = $1",
      (v) => [
        [1, null],
        [2, v],
      ],
    ],
    ["update t set list = $1", (v) => `{1,"${v}"}`],
    ["insert into t (amount) select unnest($1::numeric[])", (v) => [1, v]],
    ["insert into t (memo, amount) select * from unnest('{}'::uuid[], $1::numeric[])", (v) => [v]],
    ["update t set amount = amount + d from unnest($1::numeric[]) d", (v) => ["1", v]],
    ["update t set price = $1", (v) => `("a,""b",${v})`],
    ["update t set prices = $1", (v) => [null, "(EUR,)", `(EUR,"${v}")`]],
    ["update t set prices = $1", (v) => `{NULL,"(\\"a)\\",${v})"}`],
    [set("$1"), (v) => ({ toPostgres: () => v })],
    ["insert into t (amount) select nullif(unnest($1::text[]), '')::numeric", (v) => ["", v]],
  ])("inside a parameter: %s", async (text, wrap) => {
    expect(await verdict(text, [wrap("1.50")])).toBe("ok");
    expect(await verdict(text, [wrap("1.005")])).toBe("SCALE_EXCEEDED");
  });
});
