import { fixed } from "@pgfixed/core";
import { FixedPlugin, jsonArrayFrom, jsonBuildObject } from "@pgfixed/kysely";
import { CamelCasePlugin, sql } from "kysely";
import { expect, test } from "vitest";
import { BIG, columns, ledger } from "./ledger.ts";

const { connect, stored } = await ledger();
const db = connect();
const first = db.selectFrom("entry").where("id", "=", 1);
const value = async (expression) =>
  (await db.selectNoFrom(expression.as("v")).executeTakeFirst()).v;
const amount = fixed("9.10");

test.each([
  ["NULL", sql`null`, null],
  ["an integer", sql`0`, fixed("0.00")],
])("a union that starts with %s is exact", async (_, start, expected) => {
  const union = db.selectNoFrom(start.as("amount")).unionAll(first.select("amount"));
  expect(await value(jsonArrayFrom(union))).toStrictEqual([{ amount: expected }, { amount }]);
});

test("the branches of a case may have different keys", async () => {
  const object = (eb) =>
    eb
      .case()
      .when("id", "=", 1)
      .then(jsonBuildObject({ amount: eb.ref("amount") }))
      .else(jsonBuildObject({ kind: sql`'rate'::text`, rate: eb.ref("fx_rate") }))
      .end();
  const expected = [{ amount }, { kind: "rate", rate: fixed("2.0000") }];
  for (const name of ["json_agg", "array_agg"]) {
    const all = db.selectFrom("entry").select((eb) =>
      eb.fn
        .agg(name, [object(eb)])
        .orderBy("id")
        .as("all"),
    );
    expect(await value(all)).toStrictEqual(expected);
  }
});

test("a column may be selected twice", async () => {
  expect(await value(jsonArrayFrom(first.select("amount").select("amount")))).toStrictEqual([
    { amount },
  ]);
  expect(await value(jsonArrayFrom(first.selectAll().select("amount")))).toMatchObject([
    { amount },
  ]);
});

test("bound values keep their digits", async () => {
  const object = jsonBuildObject({
    one: sql.val(fixed(BIG)),
    many: sql.val([fixed("-1.10"), null]),
  });
  expect(await value(object)).toStrictEqual({ one: fixed(BIG), many: [fixed("-1.10"), null] });
});

test("a CTE is found from a subquery that CamelCasePlugin has renamed already", async () => {
  const camel = connect({ plugins: [new FixedPlugin(columns), new CamelCasePlugin()] });
  const rows = await camel
    .with("firstEntry", (cte) => cte.selectFrom("entry").select("amount").where("id", "=", 1))
    .selectNoFrom(jsonArrayFrom(camel.selectFrom("firstEntry").selectAll()).as("all"))
    .execute();
  expect(rows).toStrictEqual([{ all: [{ amount }] }]);
});

const snapshot = sql`${jsonArrayFrom(first.select("amount"))}::jsonb`;
const withSnapshot = db.with("s", () => db.selectNoFrom(snapshot.as("memo")));
test.each([
  [
    "a CTE",
    () =>
      withSnapshot
        .updateTable("entry")
        .from("s")
        .set({ memo: sql.ref("s.memo") })
        .execute(),
  ],
  [
    "a write in a CTE",
    () =>
      withSnapshot
        .with("w", (cte) =>
          cte
            .updateTable("entry")
            .from("s")
            .set({ memo: sql.ref("s.memo") })
            .returning("id"),
        )
        .selectFrom("w")
        .selectAll()
        .execute(),
  ],
  [
    "raw SQL with RETURNING",
    () =>
      sql`update entry set memo = ${jsonArrayFrom(first.select("amount"))} returning id`.execute(
        db,
      ),
  ],
  ["raw SQL", () => sql`update entry set memo = ${snapshot}`.execute(db)],
])("JSON that is stored through %s keeps its numbers", async (_, write) => {
  await write();
  expect(await stored("memo")).toEqual(['[{"amount": 9.10}]', '[{"amount": 9.10}]']);
});

test("JSON in a filter compares as numbers", async () => {
  const query = db
    .selectFrom("account")
    .select("id")
    .where(snapshot, "=", sql`'[{"amount": 9.1}]'`);
  expect(await query.execute()).toHaveLength(2);
});

test.each([
  ["a locking select", (json) => sql`select ${json} updated from account where id = 1 for update`],
  ["coalesce", (json) => sql`select coalesce(${json}, '[]') as updated`],
  ["a built alias", (json) => sql`select * from (select ${json.as("updated")}) s`],
  ["RETURNING", (json) => sql`update account set name = '' where id = 1 returning ${json} updated`],
])("raw SQL gives Fixed inside JSON through %s", async (_, statement) => {
  const { rows } = await statement(jsonArrayFrom(first.select("amount"))).execute(db);
  expect(rows).toStrictEqual([{ updated: [{ amount }] }]);
});

test("JSON in a statement whose columns cannot be seen arrives as exact strings", async () => {
  const { rows } = await db.transaction().execute(async (trx) => {
    await sql`declare c cursor for select ${jsonArrayFrom(first.select("list"))} as v`.execute(trx);
    return sql`fetch all from c`.execute(trx);
  });
  expect(rows).toEqual([{ v: [{ list: ["1.10", BIG] }] }]);
});
