// Runs the built generator under the real `prisma generate`.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";

const script = path.resolve(import.meta.dirname, "../../../scripts/generate-prisma.mjs");
const scratch = path.join(import.meta.dirname, "generated");
fs.mkdirSync(scratch, { recursive: true });
afterAll(() => fs.rmSync(scratch, { recursive: true }));

async function generate(fields, options = {}) {
  const { client = "", provider = "postgresql", files = {}, settings = "", more = "" } = options;
  const folder = fs.mkdtempSync(path.join(scratch, "case-"));
  const schema = `
    generator client {\n provider = "prisma-client"\n output = "./db/client"\n ${client}\n}
    generator fixed {\n provider = "pgfixed-prisma"\n output = "."\n ${settings}\n}
    datasource db {\n provider = "${provider}"\n}
    model Other {\n id Int @id\n amount Decimal @default(0.5)\n}
    model Price {\n id Int @id\n ${fields}\n}
    ${more}`;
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

const fixedFields = async (folder) => {
  const { columns } = await import(path.join(folder, "index.ts"));
  return Object.values(columns).flatMap((model) =>
    Object.values(model).flatMap((c) => c.name ?? []),
  );
};

const NOTED = `
  /// @pgfixed
  model Whole {\n id Int @id\n a Decimal\n /// @pgfixed ignore\n b Decimal\n}
  /// Kept for @pgfixed/cli to report on.
  /// @pgfixed ignore
  model Legacy {\n id Int @id\n a Decimal\n b Decimal /// @pgfixed\n cash Decimal @db.Money\n}`;

test.concurrent.each([
  ["", ["Other.amount", "Price.a", "Price.b", "Whole.a", "Legacy.b"]],
  ['fields = "marked"', ["Price.b", "Whole.a", "Legacy.b"]],
])("with %j, a field's note comes before its model's", async (settings, expected) => {
  const fields = "a Decimal\n /// @pgfixed numeric(19,4)\n b Decimal @db.Decimal";
  const { folder, output } = await generate(fields, { settings, more: NOTED });
  expect(await fixedFields(folder)).toEqual(expected);
  expect(output).not.toContain("pgfixed:");
});

test.concurrent("a wrong option is refused, and an unknown one gets a warning", async () => {
  const { output } = await generate("", { settings: 'fields = "some"' });
  expect(output).toContain('fields of pgfixed is "all" or "marked", not "some"');
  expect((await generate("", { settings: 'feilds = "marked"' })).output).toContain(
    "no option feilds",
  );
});

test.concurrent("another database is refused", async () => {
  const { output } = await generate("", { provider: "mysql" });
  expect(output).toContain("needs a postgresql datasource, not mysql");
});

test.concurrent("a file of the user's is never overwritten", async () => {
  const { output, read } = await generate("", { files: { "index.ts": "mine" } });
  expect([output, read("index.ts")]).toEqual([expect.stringContaining("did not write"), "mine"]);
});
