import { audit } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { migrationDatabase, ROUTES } from "./fixture.ts";

const db = await migrationDatabase();
const write = (value) => db.query("insert into entry (amount) values ($1)", [value]);
const domains = async () => (await db.definitions()).filter((line) => line.startsWith("domain"));

describe.each(ROUTES)("a strict column made by the $route route", ({ online }) => {
  const options = { to: "numeric(5,2)", strict: true, online };

  test("refuses from any client what Postgres would round", async () => {
    await db.entries("float8 not null default 2", ["1.5"]);
    await db.migrate("entry.amount", options);
    for (const value of ["1.005", "1000", "NaN", "Infinity"]) {
      await expect(write(value)).rejects.toMatchObject({ code: "23514" });
    }
    await expect(db.query("update entry set amount = amount / 7")).rejects.toThrow("violates");
    await write("999.990");
    await db.query("insert into entry default values");
    expect(await db.amounts()).toEqual(["1.50", "999.990", "2.00"]);
  });

  test("is not made over a value that it would refuse", async () => {
    await db.entries("numeric(5,2)", ["NaN"]);
    await expect(db.migrate("entry.amount", options)).rejects.toMatchObject({ code: "NOT_FINITE" });
    expect(await domains()).toEqual([]);
  });

  test("is known as strict afterwards", async () => {
    await db.entries("numeric(5,2)", ["1"]);
    await db.migrate("entry.amount", options);
    expect((await audit(db.client)).columns).toMatchObject([
      { type: "numeric(5,2)", strict: true },
    ]);
    expect((await db.plan("entry.amount", options)).route).toBe("none");
  });

  test("checks each element of an array", async () => {
    await db.entries("numeric[]", ["{1.5,NULL}"]);
    await db.migrate("entry.amount", options);
    await expect(write("{1,1.005}")).rejects.toMatchObject({ code: "23514" });
    expect(await db.amounts()).toEqual(["{1.50,NULL}"]);
  });

  test("can be widened, and made plain again, leaving no domain behind", async () => {
    await db.entries("numeric(5,2) check (amount > 0)", ["1.25"]);
    await db.query("create view v as select sum(amount) from entry");
    await db.migrate("entry.amount", options);
    await db.migrate("entry.amount", { ...options, to: "numeric(9,4)" });
    await write("1.005");
    expect(await domains()).toEqual(["domain entry_amount_9_4"]);
    const { plan } = await db.migrate("entry.amount", { to: "numeric(9,4)", online });
    expect(plan.warnings.join()).toContain("stops being strict");
    expect([await db.amounts(), await domains()]).toEqual([["1.2500", "1.0050"], []]);
  });

  test("takes another name where its domain's is in use", async () => {
    await db.entries("numeric", []);
    await db.query("create table entry_amount_5_2 ()");
    await db.migrate("entry.amount", options);
    expect(await db.type()).toBe("entry_amount_5_2_2");
  });
});

test("the online route makes a strict column without rewriting the table", async () => {
  await db.entries("numeric(5,2)", ["1"]);
  const file = () => db.column("select pg_relation_filenode('entry')");
  const before = await file();
  await db.migrate("entry.amount", { to: "numeric(5,2)", strict: true, online: true });
  expect(await file()).toEqual(before);
});
