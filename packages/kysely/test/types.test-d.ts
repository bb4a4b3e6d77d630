import { type Fixed, fixed, numeric } from "@pgfixed/core";
import {
  avg,
  divide,
  exact,
  type FixedArrayColumn,
  type FixedColumn,
  type FixedColumns,
  jsonArrayFrom,
  jsonBuildObject,
  jsonObjectFrom,
  max,
  min,
  operand,
  round,
  sum,
  sumProduct,
  total,
  type WithDefault,
  weightedAvg,
} from "@pgfixed/kysely";
import { type Kysely, type Selectable, sql } from "kysely";
import { expectTypeOf, test } from "vitest";

declare const db: Kysely<{
  entry: {
    id: number;
    amount: FixedColumn<4>;
    rate: FixedColumn<2> | null;
    fee: WithDefault<FixedColumn<2>>;
    bare: FixedColumn | null;
    grid: FixedArrayColumn<2, 2> | null;
  };
}>;
const entries = db.selectFrom("entry");
const halfEven = { scale: 2, rounding: "halfEven" } as const;

test("columns read at their scale", async () => {
  expectTypeOf(await entries.selectAll().executeTakeFirstOrThrow()).toEqualTypeOf<{
    id: number;
    amount: Fixed<4>;
    rate: Fixed<2> | null;
    fee: Fixed<2>;
    bare: Fixed | null;
    grid: (Fixed<2> | null)[][] | null;
  }>();
});

test("a scale-4 column takes Fixed<2>, and neither Fixed<6> nor a number", () => {
  db.insertInto("entry").values({ id: 1, amount: fixed("1.50"), bare: fixed("1.000001") });
  db.updateTable("entry").set({
    amount: fixed("1.5000"),
    rate: null,
    grid: [[fixed("1.5"), null]],
  });
  db.updateTable("entry").set((eb) => ({ amount: eb("amount", "+", fixed("1.0000")) }));
  db.updateTable("entry").set((eb) => ({ amount: round(eb.ref("amount"), halfEven) }));
  // @ts-expect-error: too fine
  db.insertInto("entry").values({ id: 1, amount: fixed("1.000001") });
  // @ts-expect-error: a float
  db.insertInto("entry").values({ id: 1, amount: 1.5 });
  // @ts-expect-error: too fine
  db.updateTable("entry").set({ amount: fixed("1.000001") });
  // @ts-expect-error: a float
  db.updateTable("entry").set({ amount: 1.5 });
  // @ts-expect-error: a scale that is not known
  db.updateTable("entry").set({ amount: fixed(String(1)) });
  // @ts-expect-error: a finer column
  db.updateTable("entry").set((eb) => ({ fee: eb.ref("amount") }));
  // @ts-expect-error: a sum of raw SQL, whose scale is not known
  db.updateTable("entry").set({ rate: sum(sql`amount`) });
  // @ts-expect-error: a finer total
  db.updateTable("entry").set((eb) => ({ fee: total(eb.ref("amount")) }));
});

test("a filter takes another scale through operand", () => {
  entries.where("amount", ">", fixed("1.0000")).where("amount", "in", [operand("1.000001")]);
  db.updateTable("entry").set((eb) => ({ amount: eb("amount", "*", operand(fixed("1.05"))) }));
  // @ts-expect-error: Kysely wants the column's own type
  entries.where("amount", ">", fixed("1.000001"));
});

test("column types can be derived from the map", () => {
  const entry = { amount: numeric(19, 4), hundreds: numeric(5, -2), bare: numeric() };
  expectTypeOf<Selectable<FixedColumns<typeof entry>>>().toEqualTypeOf<{
    amount: Fixed<4>;
    hundreds: Fixed<0>;
    bare: Fixed;
  }>();
});

test("helpers have their result's scale", async () => {
  const row = await entries
    .select((eb) => [
      sum(eb.ref("amount")).as("sum"),
      min(eb.ref("rate")).as("min"),
      max(eb.ref("bare")).as("max"),
      total(eb.ref("rate"), { over: (w) => w.partitionBy("entry.id").orderBy("amount") }).as(
        "total",
      ),
      total(eb.ref("id"), { filter: eb("id", ">", 0) }).as("integers"),
      total(sql`x`, { scale: 3 }).as("stated"),
      sum(sql`x`).as("unknown"),
      sumProduct(eb.ref("amount"), eb.ref("rate")).as("product"),
      sumProduct(eb.ref("amount"), eb.ref("id")).as("sales"),
      avg(eb.ref("amount"), { scale: 3, rounding: "floor" }).as("avg"),
      weightedAvg(eb.ref("amount"), eb.ref("id"), halfEven).as("weighted"),
      divide(eb.ref("amount"), 3, halfEven).as("quotient"),
      divide(total(eb.ref("amount")), eb.ref("rate"), halfEven).as("nullable"),
      round(eb.ref("amount"), halfEven).as("round"),
      exact(eb.ref("amount"), numeric(19, 6)).as("exact"),
    ])
    .executeTakeFirstOrThrow();
  expectTypeOf(row).toEqualTypeOf<{
    sum: Fixed<4> | null;
    min: Fixed<2> | null;
    max: Fixed | null;
    total: Fixed<2>;
    integers: Fixed<0>;
    stated: Fixed<3>;
    unknown: Fixed | null;
    product: Fixed<6> | null;
    sales: Fixed<4> | null;
    avg: Fixed<3> | null;
    weighted: Fixed<2> | null;
    quotient: Fixed<2>;
    nullable: Fixed<2> | null;
    round: Fixed<2>;
    exact: Fixed<6>;
  }>();
  // @ts-expect-error: no such column
  entries.select((eb) => sum(eb.ref("amount"), { over: (w) => w.orderBy("day") }).as("sum"));
});

test("JSON helpers keep Fixed at any depth", async () => {
  const row = await entries
    .select((eb) => [
      jsonArrayFrom(
        eb.selectFrom("entry").select((e) => jsonBuildObject({ a: e.ref("amount") }).as("o")),
      ).as("many"),
      jsonObjectFrom(eb.selectFrom("entry").select("rate")).as("one"),
    ])
    .executeTakeFirstOrThrow();
  expectTypeOf(row.many[0]?.o.a).toEqualTypeOf<Fixed<4> | undefined>();
  expectTypeOf(row.one).toEqualTypeOf<{ rate: Fixed<2> | null } | null>();
});
