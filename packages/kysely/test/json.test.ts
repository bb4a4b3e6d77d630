import { fixed } from "@pgfixed/core";
import * as own from "@pgfixed/kysely";
import { sql } from "kysely";
import * as stock from "kysely/helpers/postgres";
import { describe, expect, test } from "vitest";
import { BIG, ledger, refused } from "./ledger.ts";

const { witness, connect, stored } = await ledger();
const db = connect();
const value = async (expression) =>
  (await db.selectNoFrom(expression.as("v")).executeTakeFirst()).v;
const entries = db.selectFrom("entry").orderBy("id");
const FIRST = {
  id: 1,
  account_id: 1,
  quantity: 3,
  memo: { amount: 0.1 },
  amount: fixed("9.10"),
  fx_rate: fixed("1.0050"),
  strict: fixed("2.50"),
  list: [fixed("1.10"), fixed(BIG)],
  bare: fixed("0.100"),
};

describe.each(Object.entries({ "pgfixed's": own, "Kysely's": stock }))(
  "%s helpers",
  (_, helpers) => {
    const { jsonArrayFrom, jsonObjectFrom, jsonBuildObject } = helpers;

    test("selectAll gives the same as a direct read, and leaves a json column alone", async () => {
      expect(await value(jsonObjectFrom(entries.selectAll().limit(1)))).toStrictEqual(FIRST);
      expect(await value(jsonArrayFrom(entries.selectAll()))).toStrictEqual(
        await entries.selectAll().execute(),
      );
    });

    test("ORDER BY an alias stays numeric", async () => {
      const sorted = db.selectFrom("entry").select("amount as a").orderBy("a", "desc");
      expect(await value(jsonArrayFrom(sorted))).toStrictEqual([
        { a: fixed("10.10") },
        { a: fixed("9.10") },
      ]);
    });

    test("no rows give an empty array and null", async () => {
      const none = entries.select("amount").where("id", "=", 0);
      expect(await value(jsonArrayFrom(none))).toEqual([]);
      expect(await value(jsonObjectFrom(none))).toBeNull();
    });

    test("a row of NULLs is still a row", async () => {
      expect(await value(jsonArrayFrom(entries.select("bare").where("id", "=", 2)))).toEqual([
        { bare: null },
      ]);
    });

    test("they nest, and pass through a CTE", async () => {
      const query = db
        .with("report", (cte) =>
          cte
            .selectFrom("account")
            .where("id", "=", 1)
            .select((eb) =>
              jsonBuildObject({
                name: eb.ref("name"),
                balance: eb.ref("balance"),
                entries: jsonArrayFrom(
                  eb
                    .selectFrom("entry")
                    .whereRef("account_id", "=", "account.id")
                    .orderBy("id")
                    .limit(1)
                    .select((e) => [
                      "list",
                      jsonBuildObject({ "it's": e.ref("account.balance") }).as("owner"),
                    ]),
                ),
              }).as("report"),
            ),
        )
        .selectFrom("report");
      const balance = fixed("10.10");
      expect(await query.selectAll().executeTakeFirst()).toStrictEqual({
        report: {
          name: "Cash",
          balance,
          entries: [{ list: FIRST.list, owner: { "it's": balance } }],
        },
      });
      const member = query.select((eb) => eb.ref("report", "->").key("balance").as("v"));
      expect(await member.executeTakeFirst()).toStrictEqual({ v: balance });
    });

    test("the server says which raw expressions are NUMERIC", async () => {
      const row = entries
        .limit(1)
        .select([
          sql`list[2]`.as("element"),
          sql`list[2:2]`.as("slice"),
          sql`(select strict from entry where id = 1)`.as("domain"),
          sql`length('1.50')`.as("integer"),
          sql`lower('1.50')`.as("text"),
          sql`list[3]`.as("none"),
        ]);
      expect(await value(jsonObjectFrom(row))).toStrictEqual({
        element: fixed(BIG),
        slice: [fixed(BIG)],
        domain: fixed("2.5"),
        integer: 4,
        text: "1.50",
        none: null,
      });
    });

    test("aggregates inside keep their scale", async () => {
      const totals = db
        .selectFrom("entry")
        .select((eb) => [own.total(eb.ref("strict")).as("t"), eb.fn.countAll().as("n")]);
      expect(await value(jsonObjectFrom(totals))).toStrictEqual({ t: fixed("3.50"), n: 2 });
    });

    test("two tables with the same column names can be selected whole", async () => {
      await witness.query("insert into archive values (1, 2.30)");
      const both = db
        .selectFrom("entry")
        .innerJoin("archive", "archive.id", "entry.id")
        .selectAll();
      expect(await value(jsonObjectFrom(both))).toStrictEqual({ ...FIRST, amount: fixed("2.30") });
    });

    test("in a raw statement they are read under their alias", async () => {
      const { rows } =
        await sql`select 1 as one, ${jsonArrayFrom(entries.select("list").limit(1))} as lists`.execute(
          db,
        );
      expect(rows).toStrictEqual([{ one: 1, lists: [{ list: FIRST.list }] }]);
    });

    test("JSON that is written to a column keeps its numbers", async () => {
      const snapshot = db
        .selectFrom("account")
        .select((eb) => jsonBuildObject({ b: eb.ref("balance") }).as("j"))
        .where("id", "=", 1);
      await db.updateTable("entry").set({ memo: snapshot }).execute();
      expect(await stored("memo")).toEqual(['{"b": 10.10}', '{"b": 10.10}']);
    });

    test("a raw subquery on a mapped table is refused, and any other runs", async () => {
      await expect(value(jsonArrayFrom(sql`(select amount from entry)`))).rejects.toMatchObject(
        refused("LOSSY_SOURCE"),
      );
      expect(await value(jsonArrayFrom(sql`(select 1 as n)`))).toEqual([{ n: 1 }]);
    });

    test("a stored NaN is NOT_FINITE, naming the column", async () => {
      await witness.query("update entry set amount = 'NaN'");
      await expect(value(jsonArrayFrom(entries.selectAll()))).rejects.toMatchObject(
        refused("NOT_FINITE", "entry.amount"),
      );
    });
  },
);

test("pgfixed's helpers do not run without the plugin", () => {
  const bare = db.withoutPlugins();
  const query = bare.selectNoFrom(own.jsonArrayFrom(bare.selectFrom("entry").selectAll()).as("v"));
  expect(() => query.compile()).toThrow(expect.objectContaining(refused("LOSSY_SOURCE")));
});

test("fn.jsonAgg and fn.toJson of a table are exact, and null for a missing row", async () => {
  const joined = db
    .selectFrom("account")
    .leftJoin(entries.selectAll().limit(1).as("e"), "e.account_id", "account.id")
    .orderBy("account.id");
  const grouped = joined
    .select((eb) => eb.fn.jsonAgg("e").distinct().as("v"))
    .groupBy("account.id");
  expect(await grouped.execute()).toStrictEqual([{ v: [FIRST] }, { v: [null] }]);
  expect(await joined.select((eb) => eb.fn.toJson("e").as("v")).execute()).toStrictEqual([
    { v: FIRST },
    { v: null },
  ]);

  const named = db
    .selectFrom("account")
    .leftJoin(entries.select(["id", "list"]).limit(1).as("e"), "e.id", "account.id");
  expect(
    await named
      .select((eb) => eb.fn.jsonAgg(eb.table("e")).orderBy("account.id").as("v"))
      .execute(),
  ).toStrictEqual([{ v: [{ id: 1, list: FIRST.list }, null] }]);
});

test("fn.jsonAgg and fn.toJson of a column are exact, in numeric order", async () => {
  const row = await db
    .selectFrom("entry")
    .select((eb) => [
      eb.fn.jsonAgg("amount").distinct().orderBy("amount", "desc").as("amounts"),
      eb.fn.jsonAgg("entry.list").orderBy("id").as("lists"),
      eb.fn.jsonAgg(sql`list[2]`).filterWhere("id", "=", 1).as("raw"),
      eb.fn.jsonAgg(sql`quantity + 0`).distinct().as("integers"),
      eb.fn.toJson(eb.fn.max("strict")).as("max"),
    ])
    .executeTakeFirst();
  expect(row).toStrictEqual({
    amounts: [fixed("10.10"), fixed("9.10")],
    lists: [FIRST.list, null],
    raw: [fixed(BIG)],
    integers: [2, 3],
    max: fixed("2.50"),
  });
});
