// What the engine can tell of a builder's write from the declarations alone.
import { fixed } from "@pgfixed/core";
import { divide, fixedColumn, round, withFixed } from "@pgfixed/drizzle";
import { fromServerError } from "@pgfixed/sql";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { eq, sql } from "drizzle-orm";
import { alias, customType, doublePrecision, pgTable, real } from "drizzle-orm/pg-core";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { account, BIG, drivers, entry, expectRefusal, RESET, statementLog } from "./ledger.ts";

const server = await testDatabase();
beforeEach(() =>
  server.query(`${RESET}; drop table if exists legacy;
    create table legacy (small real, large float8, cash money, many float8[])`),
);

const legacy = pgTable("legacy", {
  small: real(),
  large: doublePrecision(),
  cash: customType({ dataType: () => "money" })(),
  many: doublePrecision().array(),
});
const { amount, rate, quantity } = entry;
const cents = { scale: 2, rounding: "halfEven" };
const value = sql.placeholder("value");
const one = async (select) => Object.values((await server.query(select))[0])[0];
const stored = () => one("select amount from entry");
let names = 0;
const run = (builder, given) => builder.prepare(`declared_${++names}`).execute({ value: given });
const codeOf = (work) =>
  (async () => work())().then(
    () => "stored",
    (error) => (fromServerError(error) ?? error).code,
  );

describe.each(drivers(server.url))("on $name", ({ connect }) => {
  describe.each([
    ["with withFixed", () => withFixed(connect())],
    ["without withFixed", connect],
  ])("%s", (setUp, open) => {
    const db = open();
    const set = (computed) => db.update(entry).set({ amount: computed });

    describe.each([
      ["a value", (column, given) => db.insert(legacy).values({ [column]: given })],
      [
        "a placeholder",
        (column, given) => run(db.insert(legacy).values({ [column]: value }), given),
      ],
      [
        "a template",
        (column, given) => db.insert(legacy).values({ [column]: sql`${sql.param(given)}` }),
      ],
      [
        "an update",
        async (column, given) => {
          await server.query("delete from legacy; insert into legacy default values");
          await db.update(legacy).set({ [column]: given });
        },
      ],
    ])("a Fixed as %s", (path, write) => {
      test.each([
        ["small", fixed("12345.6789"), fixed("12.5"), "12.5"],
        ["large", fixed(BIG), fixed("12345.678"), "12345.678"],
        ["many", [fixed(BIG)], [fixed("19.99")], "{19.99}"],
      ])("for the float column %s reads back or is refused", async (column, unfit, fits, text) => {
        await expectRefusal(() => write(column, unfit), "PRECISION_EXCEEDED", `legacy.${column}`);
        await write(column, fits);
        expect(await one(`select ${column}::text from legacy`)).toBe(text);
      });

      test("for a money column reads back or is refused", async () => {
        const outcomes = [];
        for (const text of ["12.505", "12.50"]) {
          outcomes.push(await codeOf(() => write("cash", fixed(text))));
        }
        if (path === "a placeholder" && setUp === "without withFixed") {
          return expect(outcomes).toEqual(["UNCHECKED_WRITE", "UNCHECKED_WRITE"]);
        }
        expect(outcomes).toEqual(["SCALE_EXCEEDED", "stored"]);
        expect(await one("select cash::numeric from legacy")).toBe("12.50");
      });
    });

    test("any other value for a float or a money column is left to Postgres", async () => {
      await run(
        db.insert(legacy).values({ small: value, large: sql`1.0 / 8`, cash: "1.005" }),
        0.1,
      );
      expect(await server.query("select small, large, cash::numeric from legacy")).toEqual([
        { small: 0.1, large: 0.125, cash: "1.01" },
      ]);
      await run(db.update(legacy).set({ many: value }), [0.1, null]);
      expect(await one("select many::text from legacy")).toBe("{0.1,NULL}");
    });

    test("a stock numeric column rounds as before, beside a computed Fixed one", async () => {
      await db.update(entry).set({ amount: sql`${entry.stock} + 1`, stock: sql`${rate} / 3` });
      expect(await server.query("select amount, stock from entry")).toEqual([
        { amount: "3.30", stock: "0.34" },
      ]);
    });

    test("a prepared statement is judged for each value of its placeholder", async () => {
      const times = set(sql`${quantity} * ${value}`).prepare(`times_${++names}`);
      const outcomes = [];
      for (const given of [2, fixed("0.25"), fixed("0.125"), 0.5, "1.5", null, 3]) {
        outcomes.push([await codeOf(() => times.execute({ value: given })), await stored()]);
      }
      expect(outcomes).toEqual([
        ["stored", "6.00"],
        ["stored", "0.75"],
        ["SCALE_EXCEEDED", "0.75"],
        ["LOSSY_SOURCE", "0.75"],
        ["stored", "4.50"],
        ["stored", null],
        ["stored", "9.00"],
      ]);
    });

    test("an integer division under a rounding fails where it has a remainder", async () => {
      expect(await codeOf(() => set(sql`round(${quantity} / 2, 2)`))).toBe("SCALE_EXCEEDED");
      await set(sql`round(${quantity} / 3, 2)`);
      expect(await stored()).toBe("1.00");
    });

    test("an integer division fails on its way through a document too", async () => {
      const through = (divisor) =>
        set(sql`(jsonb_build_object('a', ${quantity} / ${sql.raw(divisor)}) ->> 'a')::numeric`);
      expect(await codeOf(() => through("2"))).toBe("SCALE_EXCEEDED");
      await through("3");
      expect(await stored()).toBe("1.00");
    });

    test("a template for another column cannot slip in a second assignment", async () => {
      const slip = () => db.update(entry).set({ memo: sql`'note', amount = 1.005` });
      await expectRefusal(slip, "SCALE_EXCEEDED", "entry.amount");
    });

    test("two declarations of one table are each judged by their own scale", async () => {
      const add = (scale) => {
        const table = pgTable("entry", { bare: fixedColumn({ precision: 19, scale }) });
        return db.update(table).set({ bare: sql`bare + 0.005` });
      };
      await expectRefusal(() => add(2), "SCALE_EXCEEDED", "entry.bare");
      await add(3);
      await expectRefusal(() => add(2), "SCALE_EXCEEDED", "entry.bare");
    });
  });

  test('computed: "prove" sends what is proved, and refuses the rest unsent', async () => {
    const { sent, logger } = statementLog();
    const db = withFixed(connect({ logger }), { computed: "prove" });
    const set = (computed) => db.update(entry).set({ amount: computed });
    for (const work of [
      () => set(sql`${amount} * ${rate}`),
      () => set(sql`${amount} / 3`),
      () => run(set(sql`${amount} * ${value}`), fixed("1.5")),
    ]) {
      await expectRefusal(work, "UNCHECKED_WRITE", "entry.amount");
    }
    expect(sent).toEqual([]);
    const raw = () => db.execute(sql`update entry set amount = amount * rate`);
    await expectRefusal(raw, "UNCHECKED_WRITE", "entry.amount");

    const other = alias(account, "other");
    await set(round(sql`${amount} * ${rate}`, cents));
    await run(set(sql`${amount} + ${value}`), fixed("0.85"));
    await set(sql`${amount} + (select sum(balance) from ${account})`);
    await set(sql`${amount} - ${other.balance}`).from(other).where(eq(other.id, entry.accountId));
    expect(await stored()).toBe("11.00");
  });

  test("a view or a domain, which no declaration shows, is judged by the live catalog", async () => {
    await server.query(`drop domain if exists cash; create domain cash as numeric(19,2);
      create view derived as select quantity / 2 as half, rate::numeric(19,2) as cut,
        amount / 3 as third, amount * 2 as twice from entry`);
    onTestFinished(() => server.query("drop view derived"));
    const db = withFixed(connect());
    const set = (computed) => codeOf(() => db.update(entry).set({ amount: computed }));
    for (const lossy of ["round(half, 2)", "cut", "trunc(third * 3, 2)"]) {
      expect(await set(sql.raw(`(select ${lossy} from derived)`))).toBe("UNCHECKED_WRITE");
    }
    expect(await set(sql`${rate}::cash`)).toBe("SCALE_EXCEEDED");
    expect(await stored()).toBe("10.10");
    expect(await set(sql`(select twice from derived) + ${fixed("0.05")}`)).toBe("stored");
    expect(await set(sql`(${amount} * 2)::cash`)).toBe("stored");
    expect(await stored()).toBe("40.50");
  });

  test("nested helpers grow linearly, and give what rounding step by step does", async () => {
    const db = withFixed(connect());
    const nested = (depth) => {
      let total = amount;
      for (let level = 0; level < depth; level++) {
        total = round(sql`${divide(total, 2, cents)} * ${fixed("2.5")}`, cents);
      }
      return db.update(entry).set({ amount: total });
    };
    const [short, long] = [8, 16].map((depth) => nested(depth).toSQL().sql.length);
    expect(long).toBeLessThan(2.5 * short);
    await nested(4);
    // 10.10, 5.05, 12.62, 6.31, 15.78, 7.89, 19.72, 9.86, 24.65
    expect(await stored()).toBe("24.65");
  });

  test("a helper evaluates a volatile operand once", async () => {
    await server.query("drop sequence if exists ticket; create sequence ticket");
    const drawn = round(sql`nextval('ticket') + 0.005`, cents);
    await withFixed(connect()).update(entry).set({ amount: drawn });
    expect([await stored(), await one("select last_value from ticket")]).toEqual(["1.00", "1"]);
  });
});

const [onPg] = drivers(server.url);

test("one text is judged anew when the declaration of a table in it differs", async () => {
  const db = withFixed(onPg.connect(), { computed: "prove" });
  const table = (name, scale) => pgTable(name, { amount: fixedColumn({ precision: 19, scale }) });
  const set = (scale, amount) =>
    codeOf(() => db.update(table("target", scale)).set({ amount }).toSQL());
  const copy = (source) => sql`(select ${source.amount} from ${source})`;

  expect(await set(3, sql`amount + 0.001`)).toBe("stored");
  expect(await set(2, sql`amount + 0.001`)).toBe("SCALE_EXCEEDED");
  expect(await set(2, copy(table("source", 2)))).toBe("stored");
  expect(await set(2, copy(table("source", 4)))).toBe("UNCHECKED_WRITE");
  expect(await set(4, copy(table("source", 4)))).toBe("stored");
});
