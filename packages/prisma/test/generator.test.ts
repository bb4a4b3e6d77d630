// Runs the built generator under the real `prisma generate`.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { fixed } from "@pgfixed/core";
import { defineFixedColumns, defineFixedExtension } from "@pgfixed/prisma";
import { afterAll, expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";

const { stock } = await ledger();
const script = path.resolve(import.meta.dirname, "../../../scripts/generate-prisma.mjs");
const scratch = path.join(import.meta.dirname, "generated");
fs.mkdirSync(scratch, { recursive: true });
afterAll(() => fs.rmSync(scratch, { recursive: true }));

async function generate(fields, { client = "", provider = "postgresql", files = {} } = {}) {
  const folder = fs.mkdtempSync(path.join(scratch, "case-"));
  const schema = `
    generator client {\n provider = "prisma-client"\n output = "./db/client"\n ${client}\n}
    generator fixed {\n provider = "pgfixed-prisma"\n output = "."\n}
    datasource db {\n provider = "${provider}"\n}
    model Other {\n id Int @id\n amount Decimal @default(0.5)\n}
    model Price {\n id Int @id\n ${fields}\n}`;
  for (const [name, text] of Object.entries({ ...files, "schema.prisma": schema })) {
    fs.writeFileSync(path.join(folder, name), text);
  }
  const run = promisify(execFile)(process.execPath, [script, "schema.prisma"], { cwd: folder });
  const { stdout, stderr, code = 0 } = await run.catch((failure) => failure);
  const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
  return { code, output: stdout + stderr, read, folder };
}

test.concurrent("each kind of Decimal gets its type, and money a warning", async () => {
  const { output, folder } = await generate(`
    sized Decimal @default(99999999999999999.99) @db.Decimal(19, 2)
    plain Decimal
    bare Decimal @db.Decimal
    /// In hundreds.
    /// @pgfixed numeric(5,-2)
    noted Decimal @db.Decimal
    /// @pgfixed ignore
    left Decimal
    cash Decimal @db.Money`);
  const { columns } = await import(path.join(folder, "index.ts"));
  expect(Object.entries(columns.Price).map(([name, { type }]) => [name, type?.sql])).toEqual([
    ["sized", "numeric(19,2)"],
    ["plain", "numeric(65,30)"],
    ["bare", "numeric"],
    ["noted", "numeric(5,-2)"],
    ["id", undefined],
  ]);
  expect(output.match(/pgfixed: \S+ is @db.Money/g)).toEqual(["pgfixed: Price.cash is @db.Money"]);
});

test.concurrent.each([
  ["", "index.ts", "./db/client/client.js"],
  ['importFileExtension = ""', "index.ts", "./db/client/client"],
  ['generatedFileExtension = "mts"', "index.mts", "./db/client/client.mjs"],
])("imports follow the client's setting %j", async (client, file, specifier) => {
  const { read } = await generate("", { client });
  expect(read(file)).toContain(`from "${specifier}";`);
});

test.concurrent.each([
  [
    "amount Decimal @default(1.005) @db.Decimal(19, 2)",
    "Price.amount is numeric(19,2) and cannot hold 1.005",
  ],
  [
    "amount Decimal[] @db.Decimal(30, 2) @default([1, 1.00000000000000000001])",
    "cannot hold 1.0000",
  ],
  ["/// @pgfixed 2\n amount Decimal", 'Price.amount has "/// @pgfixed 2"'],
])("%s is refused", async (field, message) => {
  const { code, output, read } = await generate(field);
  expect([code, output]).toEqual([1, expect.stringContaining(message)]);
  expect(() => read("index.ts")).toThrow("ENOENT");
});

test.concurrent("another database is refused", async () => {
  const { output } = await generate("", { provider: "mysql" });
  expect(output).toContain("needs a postgresql datasource, not mysql");
});

test.concurrent("a file of the user's is never overwritten", async () => {
  const { output, read } = await generate("", { files: { "index.ts": "mine" } });
  expect([output, read("index.ts")]).toEqual([expect.stringContaining("did not write"), "mine"]);
});

test("format 1, as the first release wrote it, still opens", async () => {
  const balance = { column: "balance", precision: 19, scale: 2 };
  const Account = {
    table: "account",
    decimals: { balance },
    integers: { id: "id" },
    relations: {},
  };
  const schema = { format: 1, joins: false, models: { Account } };
  const db = stock.$extends(defineFixedExtension(schema));
  expect(await db.account.max({ field: "balance" })).toStrictEqual(fixed(BIG));
  expect(defineFixedColumns(schema).Account.balance.text).toBe('"account"."balance"');
  expect(() => defineFixedExtension({ ...schema, format: 2 })).toThrow("or upgrade pgfixed");
});
