import { audit, migrate } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { migrationDatabase, ROUTES } from "./fixture.ts";

const db = await migrationDatabase();
const write = (value) => db.query("insert into entry (amount) values ($1)", [value]);
const domains = async () => (await db.definitions()).filter((line) => line.startsWith("domain"));

const KINDS = ROUTES.flatMap((route) =>
  ["domain", "check"].map((strictBy) => ({ ...route, strictBy })),
);

describe.each(KINDS)(
  "a column made strict by a $strictBy, by the $route route",
  ({ online, strictBy }) => {
    const options = { to: "numeric(5,2)", strict: true, strictBy, online };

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
      await expect(db.migrate("entry.amount", options)).rejects.toMatchObject({
        code: "NOT_FINITE",
      });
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
      expect(await domains()).toEqual(strictBy === "domain" ? ["domain entry_amount_9_4"] : []);
      const { plan } = await db.migrate("entry.amount", { to: "numeric(9,4)", online });
      expect(plan.warnings.join()).toContain("stops being strict");
      expect([await db.amounts(), await domains()]).toEqual([["1.2500", "1.0050"], []]);
      expect((await db.definitions()).join()).not.toContain("trunc");
    });

    test("has its check validated", async () => {
      await db.entries("numeric", ["1"]);
      await db.migrate("entry.amount", options);
      expect(await db.column("select conname from pg_constraint where not convalidated")).toEqual(
        [],
      );
    });

    test("can be made strict again after another tool gave it a precision", async () => {
      await db.entries("numeric", ["1"]);
      await db.migrate("entry.amount", options);
      await db.query("alter table entry alter amount type numeric(5,2)");
      await db.migrate("entry.amount", options);
      await expect(write("1.005")).rejects.toMatchObject({ code: "23514" });
    });

    test.runIf(strictBy === "domain")(
      "takes another name where its domain's is in use",
      async () => {
        await db.entries("numeric", []);
        await db.query("create table entry_amount_5_2 ()");
        await db.migrate("entry.amount", options);
        expect(await db.type()).toBe("entry_amount_5_2_2");
      },
    );
  },
);

test("the online route makes a strict column without rewriting the table", async () => {
  await db.entries("numeric(5,2)", ["1"]);
  const file = () => db.column("select pg_relation_filenode('entry')");
  const before = await file();
  await db.migrate("entry.amount", { to: "numeric(5,2)", strict: true, online: true });
  expect(await file()).toEqual(before);
});

test("a check makes a column of the right scale strict with no rewrite, however large", async () => {
  await db.entries("numeric(5,2)", ["1"]);
  await db.query("update pg_class set reltuples = 1e6 where oid = 'entry'::regclass");
  const file = () => db.column("select pg_relation_filenode('entry')");
  const before = await file();
  const { plan } = await db.migrate("entry.amount", { to: "numeric(9,2)", strictBy: "check" });
  expect([plan.route, await file(), await db.type()]).toEqual(["catalog", before, "numeric"]);
  expect((await db.definitions()).join()).not.toMatch(/NOT VALID|pgfixed/);
  await expect(write("1.005")).rejects.toThrow("amount_numeric_9_2");
});

test("a domain's check that cannot be validated in time is left for a later run", async () => {
  await db.entries("numeric", ["1"]);
  const options = { to: "numeric(5,2)", strict: true, online: true, retries: 0, lockTimeout: 20 };
  const writer = await db.connect();
  const late = {
    async query(text, values) {
      if (text.includes("validate constraint entry_amount_5_2"))
        await writer.query("begin; delete from entry");
      return db.client.query(text, values);
    },
  };
  expect((await migrate(late, "entry.amount", options)).warning).toContain("NOT VALID");
  await writer.query("rollback");
  const again = await db.migrate("entry.amount", { ...options, online: false });
  expect([again.plan.resumes, again.warning]).toEqual([true, undefined]);
});
