import { readFileSync } from "node:fs";
import { numeric } from "@pgfixed/core";
import { audit, checkSchema } from "@pgfixed/schema";
import { beforeEach, describe, expect, test } from "vitest";
import { migrationDatabase } from "./fixture.ts";

const db = await migrationDatabase();
const dump = readFileSync(new URL("released.sql", import.meta.url), "utf8");
const PAYMENT = { to: "numeric(19,2)", minorUnits: 2, strict: true };
const leftovers = async () =>
  (await db.definitions()).filter((line) => /pgfixed_7a20|NOT VALID/.test(line));

// The dump names its schema, and so do the names of its twins.
describe.skipIf(db.schema !== "public")("what release 0.1.0 stored", () => {
  beforeEach(() => db.query(dump));

  test("a migration that was stopped before its swap resumes, with no new backfill", async () => {
    await db.query("insert into payment (id) values (4)");
    const phases = new Set();
    const onProgress = ({ phase }) => phases.add(phase);
    const { plan } = await db.migrate("payment.amount", { ...PAYMENT, onProgress });
    expect([plan.resumes, phases.has("backfill"), await leftovers()]).toEqual([true, false, []]);
    expect(await db.amounts("payment")).toEqual(["19.99", "1000.00", "-0.05", "5.00"]);
    await expect(db.query("update payment set amount = 10000.01")).rejects.toThrow("capped");
    await expect(db.query("update payment set amount = 1.005")).rejects.toThrow("domain");
  });

  test("one that was stopped before its backfill resumes", async () => {
    const result = await db.migrate("fee.amount", { to: "numeric(19,2)", rounding: "halfEven" });
    expect([result.plan.resumes, result.rowsChanged]).toEqual([true, 1]);
    expect(await db.amounts("fee")).toEqual(["19.99", "2.68", null]);
  });

  test.each(["select", "alter table payment drop column pgfixed_7a201027"])(
    "either aborts, after %s",
    async (sql) => {
      await db.query(sql);
      expect([await db.abort("payment.amount"), await leftovers()]).toEqual([true, []]);
      await db.query("insert into payment (id) values (4)");
      expect(await db.amounts("payment")).toEqual(["1999", "100000", "-5", "500"]);
      expect(await db.definitions()).not.toContain("domain payment_amount_19_2");
    },
  );

  test("a strict domain is known, can be validated, and can give way to a check", async () => {
    const { columns } = await audit(db.client, { tables: ["price"] });
    expect(columns).toMatchObject([{ type: "numeric(19,2)", strict: true }]);
    expect((await checkSchema(db.client, { price: { amount: numeric(19, 2) } })).ok).toBe(true);
    await db.migrate("price.amount", { to: "numeric(19,2)", strict: true });
    const valid =
      "select convalidated from pg_constraint where conname = 'price_amount_19_2_check'";
    expect(await db.column(valid)).toEqual([true]);
    const { plan } = await db.migrate("price.amount", { to: "numeric(19,2)", strictBy: "check" });
    expect([plan.route, await db.column(valid)]).toEqual(["catalog", []]);
    await expect(db.query("update price set amount = 1.005")).rejects.toThrow(
      "amount_numeric_19_2",
    );
  });

  test("cents that it converted are not converted again", async () => {
    const { plan } = await db.migrate("cost.amount", { to: "numeric(19,2)", minorUnits: 2 });
    expect([plan.route, await db.amounts("cost")]).toEqual(["none", ["19.99", "5.00", "0.01"]]);
  });
});
