import { describe, expect, test } from "vitest";
import { CREATE, checkedDatabase, NARROW } from "./fixture.ts";

const { db, online } = await checkedDatabase();

describe("earlier statements count", () => {
  test.each([
    [
      "a renamed column",
      ["alter table entry rename amount to net", NARROW.replace("amount", "net")],
      ["lossy entry.net"],
    ],
    [
      "a renamed table",
      ["alter table entry rename to line", NARROW.replace("entry", "line")],
      ["lossy line.amount"],
    ],
    [
      "a moved table",
      [
        "alter table entry set schema books; alter schema books rename to b",
        `set search_path = b; ${NARROW}`,
      ],
      ["lossy b.entry.amount"],
    ],
    [
      "a new table under an old name",
      [`alter table entry rename to old; ${CREATE}`, NARROW],
      ["rewrite entry.amount"],
    ],
    [
      "a widening and its undoing",
      [
        "alter table entry alter amount type numeric",
        "alter table entry alter amount type numeric(19,3)",
      ],
      ["instant entry.amount", "rewrite entry.amount"],
    ],
    [
      "a rounding update",
      ["update entry set amount = round(amount, 2) where amount <> round(amount, 2)", NARROW],
      ["rounded entry.amount", "rewrite entry.amount"],
    ],
    [
      "an update that rounds unasked",
      ["update entry set amount = amount * 1.075"],
      ["lossy entry.amount"],
    ],
    [
      "such an update of some rows",
      ["update entry set amount = amount * 1.075 where id = 1"],
      ["unknown"],
    ],
    [
      "a backfill of zeros",
      [
        "update entry set amount = 0 where amount is null; alter table entry alter amount type numeric(19,3)",
      ],
      ["rewrite entry.amount"],
    ],
    [
      "an insert into a new table",
      [
        "create table fee (amount numeric); insert into fee values (1.005)",
        NARROW.replace("entry", "fee"),
      ],
      ["lossy fee.amount"],
    ],
    [
      "a new domain",
      [
        "create domain d as numeric(19,2); alter domain d rename to e",
        "alter table entry alter amount type e",
      ],
      ["lossy entry.amount"],
    ],
    [
      "changes to other columns",
      ["alter table entry alter note type varchar(9), drop id, add tax numeric"],
      [],
    ],
  ])("%s", async (_, scripts, expected) => {
    expect(await online(...scripts)).toEqual(expected);
  });
});

test.each([
  ["amount = amount * fee_cents - 1.25 where id = 1", []],
  ["amount = case when id = 1 then 9.5 else greatest(e.amount, 0) end", []],
  ["note = amount > 0", []],
  ["amount = round(other.rate, 4) from other", []],
  ["amount = other.amount from other", ["unknown"]],
  ["amount = 1.00005 where id = 1", ["unknown"]],
  ["fee_cents = amount + id", ["unknown"]],
])("an update that cannot be counted must be sure to fit: %s", async (set, expected) => {
  expect(await online(`update entry e set ${set}`)).toEqual(expected);
});

describe("a drop", () => {
  const copy = (type) =>
    `alter table entry add net ${type}; update entry set net = amount; alter table entry drop amount;`;
  test.each([
    [
      "with a re-add",
      ["alter table entry add amount numeric(19,4), drop amount"],
      ["lossy entry.amount"],
    ],
    [
      "with a re-add in the next file",
      ["alter table entry drop note", "alter table entry add note numeric"],
      ["lossy entry.note"],
    ],
    ["of an empty column", ["alter table entry drop fee_cents"], ["instant entry.fee_cents"]],
    [
      "of a column that is not there",
      ["alter table entry drop if exists tax; drop table if exists gone"],
      [],
    ],
    ["after an exact copy", [copy("numeric(19,3)")], ["rewrite entry.net", "instant entry.amount"]],
    [
      "after a copy that rounds",
      [copy("numeric(19,2)")],
      ["lossy entry.net", "instant entry.amount"],
    ],
    [
      "of the copy too",
      [copy("numeric"), "alter table entry drop net"],
      ["rewrite entry.net", "instant entry.amount", "lossy entry.net"],
    ],
    [
      "after a partial copy",
      [copy("numeric").replace("= amount", "= amount where id = 1")],
      ["lossy entry.amount"],
    ],
    [
      "after a change to text",
      ["alter table entry alter amount type text", "alter table entry drop amount"],
      ["rewrite entry.amount", "lossy entry.amount"],
    ],
    [
      "after something else is computed from it",
      [copy("numeric").replace("= amount", "= amount * 0.03")],
      ["rewrite entry.net", "lossy entry.amount"],
    ],
    [
      "by a USING clause that reads only another column",
      ["alter table entry alter amount type numeric(19,2) using round(id, 2)"],
      ["lossy entry.amount", "rounded entry.amount"],
    ],
    ["by truncating", ["truncate entry"], ["lossy entry.amount", "instant entry.fee_cents"]],
    [
      "of the schema",
      [`drop schema ${db.schema} cascade`],
      ["lossy entry.amount", "instant entry.fee_cents"],
    ],
  ])("%s", async (_, scripts, expected) => {
    expect(await online(...scripts)).toEqual(expected);
  });
});
