import path from "node:path";
import { numeric } from "@pgfixed/core";
import { fixedColumn } from "@pgfixed/drizzle";
import { assertSchema, checkSchema } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as drizzle from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { poolOn, projects } from "./project.ts";

const db = await testDatabase();
const connection = poolOn(db.url);
const project = projects();
// Both versions of Drizzle are installed there.
const crossProject = projects(path.resolve(import.meta.dirname, "../../../test"));
const problems = ({ drift }) => drift.map(({ column, problem }) => `${column} ${problem}`);

await db.query(`
  create domain exact_2 as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create table line_item (id int, unit_price numeric(19,4), tax exact_2, parts numeric(9,2)[], tip float8, fee money);
  create table "Plain" (total numeric(65,30), free numeric);`);

test("compares a Kysely map, in either case", async () => {
  const right = { unitPrice: numeric(19, 4), tax: numeric(19, 2) };
  expect(await checkSchema(connection, { lineItem: right })).toEqual({
    ok: true,
    checked: 2,
    drift: [],
    undeclared: ["line_item.parts"],
  });
  const wrong = {
    unit_price: numeric(19, 2),
    tax: numeric(12, 2),
    tip: numeric(),
    gone: numeric(),
  };
  expect(problems(await checkSchema(connection, { [`${db.schema}.line_item`]: wrong }))).toEqual([
    "line_item.unit_price scale",
    "line_item.tax precision",
    "line_item.tip type",
    `${db.schema}.line_item.gone missing`,
  ]);
});

test("the start-up call throws on drift, and names the column and both types", async () => {
  const declare = (scale) => ({
    item: drizzle.pgTable("line_item", { unitPrice: fixedColumn({ precision: 19, scale }) }),
  });
  await assertSchema(connection, declare(4));
  await expect(assertSchema(connection, declare(2))).rejects.toMatchObject({
    code: "SCHEMA_DRIFT",
    column: "line_item.unit_price",
    message: expect.stringContaining(
      "declared as numeric(19,2), but the database has numeric(19,4)",
    ),
  });
});

test.each(["drizzle-orm", "drizzle-orm-1"])("loads a TypeScript schema for %s", async (library) => {
  const folder = crossProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./lib/*"] } } }),
    "lib/scale.ts": "export enum Scale { Cents = 2 }",
    "schema/index.ts": 'export * from "./items.js";',
    "schema/items.ts": `
      import { doublePrecision, integer, numeric, pgTable } from "${library}/pg-core";
      import { Scale } from "@/scale";
      export const item = pgTable("line_item", {
        id: integer(),
        price: numeric("unit_price", { precision: 19, scale: Scale.Cents }),
        parts: numeric({ precision: 9, scale: 2 }).array(),
        tax: doublePrecision(),
      });`,
  });
  for (const given of ["schema", "schema/index.ts"]) {
    const report = await checkSchema(connection, path.join(folder, given));
    expect([report.checked, ...problems(report)]).toEqual([
      3,
      "line_item.unit_price scale",
      "line_item.tax type",
    ]);
  }
});

test("reads a Prisma schema of several files, with its mapped names", async () => {
  const folder = project({
    "schema.prisma":
      'datasource pg {\r\n provider = "postgresql"\r\n}\r\nmodel Plain {\r\n total Decimal\r\n free Decimal? @pg.Decimal\r\n}',
    "models/item.prisma": `
      /// model Old { a Decimal }
      model Item {
        id    Int       @id
        note  String    @default("} // @map(\\"x\\")")
        price Decimal   @map(name: "unit_price") @pg.Decimal(19, 2) // @pg.Decimal(19, 4)
        tax   Decimal   @pg.Decimal(19, 2)
        parts Decimal[] @pg.Decimal(9, 2)
        tip   Decimal?
        fee   Decimal   @pg.Money
        // gone Decimal
        @@map("line_item")
        @@schema("${db.schema}")
      }
      model Elsewhere {
        total Decimal
        @@map("Plain")
        @@schema("billing")
      }`,
  });
  const report = await checkSchema(connection, folder);
  expect([report.checked, ...problems(report)]).toEqual([
    8,
    "line_item.unit_price scale",
    "line_item.tip type",
    "billing.Plain.total missing",
  ]);
});

test.each([
  ["empty.ts", "export const a = 1;", /has no Prisma model/],
  ["broken.ts", 'import "./absent.js";', /Cannot import/],
  ["open.prisma", "model A {\n a Decimal\nmodel B {\n}", /no closing brace/],
])("refuses %s rather than find no drift in it", async (name, source, message) => {
  await expect(
    checkSchema(connection, path.join(project({ [name]: source }), name)),
  ).rejects.toThrow(message);
});
