// The engine changes text, and the plugin must hand Kysely a tree that later plugins can still change.
import { fixed, numeric } from "@pgfixed/core";
import { analyse, declaredCatalog, readScript } from "@pgfixed/guard/internal";
import { divide, exact, FixedPlugin, round } from "@pgfixed/kysely";
import * as fc from "fast-check";
import {
  CamelCasePlugin,
  expressionBuilder,
  OperationNodeTransformer,
  sql,
  WithSchemaPlugin,
} from "kysely";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { ledger, POOLS, refused } from "./ledger.ts";

const { witness, connect, stored } = await ledger();
const halfEven = { scale: 2, rounding: "halfEven" };

describe("plugins after FixedPlugin", async () => {
  const tenant = `${witness.schema}_tenant`;
  await witness.query(`create schema ${tenant};
    create table ${tenant}.order_line (line_id int, net_price numeric(19,2), fx_rate numeric(10,4), hidden bool)`);
  afterAll(() => witness.query(`drop schema ${tenant} cascade`));
  beforeEach(() =>
    witness.query(`delete from ${tenant}.order_line;
      insert into ${tenant}.order_line values (1, 10, 1.5, false), (2, 70, 1.0001, true)`),
  );

  // As a soft-delete or a tenant plugin does, it adds a condition to each select from the table.
  class Hiding extends OperationNodeTransformer {
    transformSelectQuery(node, queryId) {
      const query = super.transformSelectQuery(node, queryId);
      if (query.from?.froms[0]?.table?.identifier.name !== "orderLine") return query;
      return { ...query, where: { kind: "WhereNode", where: sql`not hidden`.toOperationNode() } };
    }
  }
  const hiding = {
    transformQuery: ({ node }) => new Hiding().transformNode(node),
    transformResult: async ({ result }) => result,
  };
  const map = { orderLine: { netPrice: numeric(19, 2), fxRate: numeric(10, 4) } };
  const db = connect({
    plugins: [new FixedPlugin(map), hiding, new CamelCasePlugin(), new WithSchemaPlugin(tenant)],
  });
  const prices = () => stored("net_price", `(select line_id id, * from ${tenant}.order_line) t`);
  const quotient = (eb) => eb("netPrice", "/", eb.parens("fxRate", "+", fixed("2.5")));

  test("see a subquery that is changed inside and outside", async () => {
    await db
      .updateTable("orderLine")
      .set((eb) => ({ netPrice: eb.selectFrom("orderLine").select((e) => quotient(e).as("q")) }))
      .execute();
    expect(await prices()).toEqual(["2.50", "2.50"]);
  });

  test("see the source of an insert, whose constants have moved", async () => {
    await db
      .insertInto("orderLine")
      .columns(["lineId", "netPrice"])
      .expression((eb) =>
        eb.selectFrom("orderLine").select((e) => [e.val(3).as("id"), quotient(e).as("q")]),
      )
      .execute();
    expect(await prices()).toEqual(["10.00", "70.00", "2.50"]);
  });

  test("rename a changed column that had no alias", async () => {
    await db
      .with("source", (cte) =>
        cte.selectFrom("orderLine").select((eb) => eb.cast("fxRate", "numeric(19, 2)")),
      )
      .updateTable("orderLine")
      .from("source")
      .set((eb) => ({ netPrice: eb.ref("source.fxRate") }))
      .execute();
    expect(await prices()).toEqual(["1.50", "1.50"]);
  });

  test("see a subquery in a helper's operand", async () => {
    const third = (eb) => eb.selectFrom("orderLine").select((e) => e("netPrice", "/", 3).as("q"));
    await db
      .updateTable("orderLine")
      .set((eb) => ({ netPrice: round(third(eb), halfEven) }))
      .execute();
    expect(await prices()).toEqual(["3.33", "3.33"]);
  });
});

describe.each(Object.keys(POOLS))("on a %s pool", (name) => {
  const db = connect({
    pool: POOLS[name],
    plugins: [new FixedPlugin({ entry: { amount: numeric(19, 2) } }), new CamelCasePlugin()],
  });
  const update = (amount) => db.updateTable("entry").set({ amount }).where("id", "=", 1);

  test("one node that stands twice is changed only where it must be", async () => {
    const third = sql`amount / 3`;
    await update(sql`case when ${third} > 0 then ${third} * 3 end`).execute();
    expect(await stored()).toEqual(["9.10", "10.10"]);
  });

  test.each([
    ["round", (x) => round(sql`${x} + 1.001`, halfEven), "33.10"],
    ["divide", (x) => divide(sql`${x} + 1.001`, 1, halfEven), "33.10"],
    ["exact", (x) => exact(sql`${x} + 1`, numeric(19, 2)), "33.10"],
  ])("nested %s helpers grow linearly", async (_, step, expected) => {
    const nested = (depth) => (depth === 0 ? sql.ref("amount") : step(nested(depth - 1)));
    const length = (depth) => update(nested(depth)).compile().sql.length;
    expect(length(24) - length(16)).toBe(length(16) - length(8));
    await update(nested(24)).execute();
    expect((await stored())[0]).toBe(expected);
  });

  test("a volatile operand is computed once", async () => {
    await witness.query("drop sequence if exists ticket; create sequence ticket");
    await update(round(sql`nextval('ticket') * 0.125`, halfEven)).execute();
    expect((await stored())[0]).toBe("0.12");
    expect(await witness.query("select last_value::int from ticket")).toEqual([{ last_value: 1 }]);
  });

  test("a built sum of 2,000 terms and a union of 2,000 arms run", async () => {
    const terms = Array.from({ length: 2000 }, () => fixed("0.01"));
    await update((eb) =>
      terms.reduce((sum, term) => eb(sum, "+", term), eb.ref("amount")),
    ).execute();
    const arms = terms.map((_, id) =>
      db
        .selectFrom("entry")
        .select([sql.lit(id + 3).as("id"), "fxRate"])
        .where("id", "=", 2),
    );
    const union = arms[0].unionAll(arms.slice(1));
    await db.insertInto("entry").columns(["id", "amount"]).expression(union).execute();
    const amounts = await stored();
    expect([amounts[0], amounts.length, amounts.at(-1)]).toEqual(["29.10", 2002, "2.00"]);
  });

  test("so do a sum of 2,000 columns that are not in the map, and 2,000 conditions", async () => {
    const ids = Array.from({ length: 2000 }, (_, index) => -index);
    await update((eb) => ids.reduce((sum) => eb(sum, "+", eb.ref("quantity")), eb.ref("amount")))
      .where((eb) => eb.and(ids.map((id) => eb("id", "!=", id))))
      .execute();
    expect(await stored()).toEqual(["6009.10", "10.10"]);
  });

  test("a write in a CTE that was built from db is checked", async () => {
    const write = (amount) =>
      db
        .with("w", () => update(amount).returning("id"))
        .selectFrom("w")
        .selectAll()
        .execute();
    await expect(write(sql`fx_rate`)).rejects.toMatchObject(refused("SCALE_EXCEEDED"));
    await write(sql`fx_rate * 2`);
    expect((await stored())[0]).toBe("2.01");
  });
});

test("the changed tree compiles to the text that the engine asked for", async () => {
  const amount = numeric(19, 2);
  const db = connect({ plugins: [new FixedPlugin({ entry: { amount } })] });
  const columns = [{ name: "amount", label: "entry.amount", numeric: amount }];
  const catalog = declaredCatalog(({ name }) =>
    name === "entry" ? { columns, partial: true } : undefined,
  );
  const eb = expressionBuilder();
  const { term } = fc.letrec((tie) => {
    const form = (build) => fc.tuple(tie("term"), tie("term")).map(([a, b]) => build(a, b));
    return {
      term: fc.oneof(
        { maxDepth: 3, depthSize: "large" },
        fc.constantFrom(
          eb.ref("amount"),
          eb.ref("entry.fx_rate"),
          eb.val(fixed("1.5")),
          eb.lit(3),
          sql`quantity`,
        ),
        ...["+", "*", "/"].map((sign) => form((a, b) => eb(a, sign, b))),
        form((a, b) => sql`(${a} - ${b} * ${a})`),
        form((a, b) => eb.fn.coalesce(a, b)),
        form((a, b) => eb.case().when(a, ">", b).then(a).else(b).end()),
        form((a) => eb.fn("floor", [eb.parens(a)])),
        form((a) => eb.cast(a, "numeric(19, 3)")),
        form((a, b) =>
          eb.selectFrom("entry").select(sql`${a}`.as("v")).groupBy(a).where(b, ">", 0),
        ),
      ),
    };
  });
  const insert = (on) => on.insertInto("entry").columns(["id", "amount"]);
  const statements = [
    (on, value) => on.updateTable("entry").set({ amount: value }),
    (on, value) => on.insertInto("entry").values([{ amount: null }, { id: 1, amount: value }]),
    (on, value) =>
      insert(on).expression(
        eb.selectFrom("entry").select([eb.val(7).as("id"), sql`${value}`.as("v")]),
      ),
    (on, value) => ({ compile: () => sql`update entry set amount = ${value}`.compile(on) }),
  ];
  const inlined = (text, values) => text.replace(/\$(\d+)/g, (_, n) => `<${values[n - 1]}>`);
  const outcome = (work) => {
    try {
      return work();
    } catch (error) {
      return error.code;
    }
  };

  let changed = 0;
  const property = fc.property(fc.constantFrom(...statements), term, (statement, value) => {
    const stock = statement(db.withoutPlugins(), value).compile();
    const wanted = outcome(() => {
      const { text, changes } = analyse(readScript(stock.sql), catalog).judge(stock.parameters);
      if (changes.length > 0) changed++;
      return inlined(text, stock.parameters);
    });
    const sent = outcome(() => {
      const query = statement(db, value).compile();
      return inlined(query.sql, query.parameters);
    });
    // The plugin pads a value that is bound straight to the column.
    expect(sent.replace("<1.50>", "<1.5>").replace("'3.00'", "3")).toBe(wanted);
  });
  await fc.assert(property, { numRuns: 300 });
  expect(changed).toBeGreaterThan(100);
});
