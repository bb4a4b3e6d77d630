import { checkMigrations } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { checkedDatabase } from "./fixture.ts";

const { db, connection, numbered } = await checkedDatabase();
const judged = async (sql) =>
  (await checkMigrations([numbered([sql])], { connection })).findings.at(-1);

describe("what depends on a column", () => {
  const trigger =
    "create trigger d before update of amount on t for each row execute function suppress_redundant_updates_trigger()";
  test.each([
    ["view d", "create view d as select amount from t", "drop view d"],
    [
      "materialized view d",
      "create materialized view d as select amount from t",
      "drop materialized view d",
    ],
    [
      "generated column d",
      "alter table t add d numeric generated always as (amount * 2) stored",
      "alter table t drop d",
    ],
    ["trigger d", trigger, "drop trigger d on t"],
    ["policy d", "create policy d on t using (amount > 0)", "drop policy d on t"],
    [
      "view d",
      "create view c as select id from t; create view d as select amount from t, c",
      "drop view c cascade",
    ],
  ])(
    "%s makes Postgres refuse even to widen it, unless it is dropped first",
    async (name, create, drop) => {
      await db.query(`drop table if exists t cascade;
        create table t (id serial primary key, amount numeric(10,2) default 0); ${create}`);
      const widen = "alter table t alter column amount type numeric(12,2);";
      expect(await judged(widen)).toMatchObject({
        verdict: "refused",
        fails: true,
        reason: expect.stringContaining(`by: ${name}.`),
      });
      await expect(db.query(widen)).rejects.toThrow(/cannot alter type/);
      expect((await judged(`${drop}; ${widen}`)).verdict).toBe("instant");
      await db.query(`${drop}; ${widen}`);
    },
  );
});
