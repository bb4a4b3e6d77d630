import { fixed } from "@pgfixed/core";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { ledger, POOLS, refused } from "./ledger.ts";

const { witness, connect, stored } = await ledger();

// Each leaves `value` as the amount of the last entry.
const STATEMENTS = {
  "an update": (value) => sql`update entry set quantity = 1, amount = ${value} where id = 2`,
  "an update in capitals, with an alias": (value) =>
    sql`UPDATE ONLY Entry AS e SET Amount=${value} WHERE e.id = 2`,
  "an update with quoted and bound names": (value) =>
    sql`update ${sql.table(`${witness.schema}.entry`)} e set ${sql.id("amount")} = ${value} returning id`,
  "a literal": (value) => sql.raw(`update "entry" set "amount"=+${value}`),
  "a statement built from pieces": (value) =>
    sql`${sql`update`} entry set ${sql.join([sql`amount = ${value}`])}`,
  "misleading text and comments": (value) =>
    sql`update /* a /* nested */ where */ entry set memo = to_jsonb(E'\\', where '::text || $x$ ' from $x$), -- where
        quantity = case when id is distinct from 1 then 1 end, amount = ${value} -- done`,
  "a row assignment": (value) => sql`update entry set (quantity, amount) = (1, ${value})`,
  "an update from a subquery": (value) =>
    sql`update entry set amount = s.amount from (select ${value}::numeric amount) s`,
  "a second statement": (value) =>
    sql.raw(`update account set name = ';'; update entry set amount = ${value};`),
  "an insert of two rows": (value) =>
    sql`insert into entry (id, amount) values (3, default), (${4}, ${value})`,
  "an insert from a select": (value) =>
    sql`insert into entry (id, amount) select ${3}, ${value} returning id`,
  "an insert from a CTE": (value) =>
    sql`insert into entry (id, amount) with s as (select 3, ${value}::numeric) select * from s on conflict do nothing`,
  "an upsert": (value) =>
    sql`insert into entry as e (id) values (2) on conflict (id) do update set amount = ${value} where e.id = 2`,
  "a write in a CTE": (value) =>
    sql`with w as (update entry set amount = ${value} returning id) select * from w for update`,
};

const MERGES = {
  update: (value) =>
    sql`merge into entry e using account a on a.id = e.id when matched then update set amount = ${value} when not matched then do nothing`,
  insert: (value) =>
    sql`merge into entry using (select 3 id, ${value}::numeric amount) s on s.id = entry.id
        when matched then delete when not matched then insert (id, amount) values (s.id, amount)`,
};

describe.each(Object.keys(POOLS))("on a %s pool", (name) => {
  const db = connect({ pool: POOLS[name] });
  const storesOnlyWhatFits = async (run) => {
    await expect(run(fixed("1.005"))).rejects.toMatchObject(
      refused("SCALE_EXCEEDED", "entry.amount"),
    );
    expect(await stored()).toEqual(["9.10", "10.10"]);
    await run(fixed("1.5"));
    expect((await stored()).at(-1)).toBe("1.50");
  };

  test.each(Object.entries(STATEMENTS))("%s is checked", (_, statement) =>
    storesOnlyWhatFits((value) => statement(value).execute(db)),
  );

  test.skipIf(witness.version < 15).each(Object.entries(MERGES))(
    "a MERGE's %s is checked",
    (_, statement) => storesOnlyWhatFits((value) => statement(value).execute(db)),
  );

  test("raw SQL in a built statement is checked", async () => {
    await storesOnlyWhatFits((value) =>
      db
        .insertInto("entry")
        .values({ id: 2 })
        .modifyEnd(sql`on conflict (id) do update set amount = ${value}`)
        .execute(),
    );
    const cte = sql`(update entry set amount = ${fixed("1.005")} returning id)`;
    await expect(
      db
        .with("w", () => cte)
        .selectFrom("w")
        .selectAll()
        .execute(),
    ).rejects.toMatchObject(refused("SCALE_EXCEEDED"));
  });
});

const db = connect();

test.each([
  "update entry set amount = amount + 1.50, quantity = quantity / 2 -- 1.005",
  "update other set amount = 1.005",
  "insert into entry (id, quantity) values (1, 2)",
  "insert into entry default values",
  "select 'update entry set amount = 1.005' from entry for update",
  "create trigger t before insert or update of amount on entry for each row execute function f()",
  "grant insert, update on entry to public",
])("%s passes unchanged", (text) => {
  expect(sql.raw(text).compile(db).sql).toBe(text);
});

test("a quotient from a raw subquery is stored exactly or not at all", async () => {
  const share = (parts) =>
    sql`with t as (select amount / ${parts} part from entry where id = 2) update entry set amount = part from t`.execute(
      db,
    );
  await expect(share(3)).rejects.toMatchObject(refused("SCALE_EXCEEDED", "entry.amount"));
  await share(2);
  expect(await stored()).toEqual(["5.05", "5.05"]);
});

test("a write that cannot be parsed is refused only if it names a mapped table", async () => {
  await expect(sql`update entry sett amount = 1.005`.execute(db)).rejects.toMatchObject(
    refused("UNCHECKED_WRITE"),
  );
  await expect(sql`update other sett amount = 1.005`.execute(db)).rejects.toMatchObject({
    code: "42601",
  });
});

test("an insert of 10,000 raw rows is checked to the last", () => {
  const rows = Array.from(
    { length: 10_000 },
    (_, id) => sql`(${id}, ${id < 9_999 ? "1.50" : "1.005"})`,
  );
  const statement = sql`insert into entry (id, amount) values ${sql.join(rows)}`;
  expect(() => statement.compile(db)).toThrow(expect.objectContaining(refused("SCALE_EXCEEDED")));
});
