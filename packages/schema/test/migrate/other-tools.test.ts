import { describe, expect, test } from "vitest";
import { at, migrationDatabase, stopAt } from "./fixture.ts";

const db = await migrationDatabase();
const CENTS = { to: "numeric(19,2)", minorUnits: 2 };

describe("cents that a plain ALTER got to first", () => {
  const altered = async (values) => {
    await db.entries("bigint default 500", values);
    await db.query("alter table entry alter amount type numeric(19,2)");
  };

  test("are not called done, even beside a newer amount, and the way out converts them", async () => {
    await altered(["1999", "500"]);
    await db.query("insert into entry (amount) values (19.99)");
    const error = await db.migrate("entry.amount", CENTS).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "MIGRATION_REFUSED" });
    await db.query("delete from entry where id = 3");
    await db.migrate("entry.amount", { to: /--to "(.*?)"/.exec(error.message)[1] });
    await db.migrate("entry.amount", CENTS);
    await db.query("insert into entry default values");
    expect(await db.amounts()).toEqual(["19.99", "5.00", "5.00"]);
  });

  test("can be declared whole units, as the refusal says", async () => {
    await altered(["20"]);
    const [{ message }] = (await db.plan("entry.amount", CENTS)).refusals;
    await db.query(`comment on column entry.amount is '${message.split("the line: ")[1]}'`);
    expect(await db.plan("entry.amount", CENTS)).toMatchObject({ ok: true, route: "none" });
  });
});

describe("when another tool drops the shadow column", () => {
  const options = { ...CENTS, strict: true, online: true };
  const dropShadow = async () => {
    const [shadow] = await db.column(
      "select attname from pg_attribute where attrelid = 'entry'::regclass and attname ~ '^pgfixed'",
    );
    await db.query(`alter table entry drop column ${shadow}`);
  };
  const interrupted = async () => {
    await db.entries("bigint not null unique", ["1999"]);
    const before = await db.definitions();
    await expect(
      db.migrate("entry.amount", { ...options, onProgress: stopAt("swap") }),
    ).rejects.toThrow("stopped");
    await dropShadow();
    await db.query("insert into entry (amount) values (5); update entry set amount = amount + 1");
    return before;
  };

  test("writes go on, and an abort removes the rest", async () => {
    const before = await interrupted();
    expect([await db.abort("entry.amount"), await db.definitions()]).toEqual([true, before]);
    expect([await db.abort("entry.amount"), await db.amounts()]).toEqual([false, ["2000", "6"]]);
  });

  test("a rerun starts again", async () => {
    const before = await interrupted();
    expect((await db.plan("entry.amount", options)).warnings[0]).toContain("dropped the shadow");
    await db.migrate("entry.amount", options);
    expect(await db.amounts()).toEqual(["20.00", "0.06"]);
    expect(await db.definitions()).toEqual([...before, "domain entry_amount_19_2"].sort());
  });

  test("a run in progress undoes itself", async () => {
    await db.entries("bigint", ["1999"]);
    const before = await db.definitions();
    const onProgress = at("verify", dropShadow);
    await expect(db.migrate("entry.amount", { ...options, onProgress })).rejects.toThrow(
      "left as it was",
    );
    expect(await db.definitions()).toEqual(before);
  });
});

test("a statement that was prepared for a real goes on rounding, and the plan says how to stop it", async () => {
  await db.entries("real", []);
  const writer = await db.connect();
  const PREPARE = "prepare put as insert into entry (amount) values ($1)";
  await writer.query(PREPARE);
  const { plan } = await db.migrate("entry.amount", { to: "numeric(19,2)" });
  expect(plan.warnings.join()).toMatch(
    /writes the column keeps its parameter as real.*DEALLOCATE ALL/,
  );
  await writer.query(
    `execute put('123456.78'); deallocate all; ${PREPARE}; execute put('123456.78')`,
  );
  expect(await db.amounts()).toEqual(["123457.00", "123456.78"]);
});
