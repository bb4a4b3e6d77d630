import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { fixed } from "@pgfixed/core";
import { FixedPlugin } from "@pgfixed/kysely";
import { fixedTypes } from "@pgfixed/pg";
import { checkSchema, codegen } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { CamelCasePlugin, Kysely, PostgresDialect } from "kysely";
import { expect, test } from "vitest";
import { poolOn, projects } from "./project.ts";

const db = await testDatabase();
const connection = poolOn(db.url, { types: fixedTypes() });
const project = projects();
const ODD = 'a "b"\n*/ $c\\';

await db.query(`
  create domain exact_2 as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create table line_item (id serial, unit_price numeric(19,4) not null, tax exact_2,
    paid_2x numeric(9,2) not null default 0, free numeric, grid numeric(9,2)[][],
    twice numeric(20,4) generated always as (unit_price * 2) stored);
  create table odd (${'"'}${ODD.replaceAll('"', '""')}" numeric(3,1), __proto__ numeric(3,2));
  create table plain (id int);
  create view takings as select sum(unit_price) as total from line_item;`);

async function node(cwd, program, ...args) {
  const file = path.resolve(import.meta.dirname, program);
  const run = promisify(execFile)(process.execPath, [file, ...args], { cwd });
  return run.then(
    () => "",
    (error) => error.stdout + error.stderr,
  );
}

test.each([false, true])(
  "composes with kysely-codegen's output, with camel case %s",
  async (camelCase) => {
    const [item, price, paid] = camelCase
      ? ["lineItem", "unitPrice", "paid2x"]
      : ["line_item", "unit_price", "paid_2x"];
    const compilerOptions = {
      ...{
        strict: true,
        noEmit: true,
        noUnusedLocals: true,
        skipLibCheck: true,
        module: "nodenext",
        types: [],
      },
      ...{ allowImportingTsExtensions: true, customConditions: ["pgfixed-source"] },
    };
    const folder = project({
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "fixed.ts": (await codegen(connection, { camelCase })).code,
      "use.ts": `
      import { type Fixed, fixed } from "@pgfixed/core";
      import { FixedPlugin } from "@pgfixed/kysely";
      import type { Kysely, Selectable } from "kysely";
      import type { DB } from "./db.ts";
      import { fixedColumns, type WithFixedColumns } from "./fixed.ts";
      type Same<A, B> = [A, B] extends [B, A] ? true : false;
      type Database = WithFixedColumns<DB>;
      export const read: Same<Selectable<Database["${item}"]>, {
        id: number; ${price}: Fixed<4>; tax: Fixed<2> | null; ${paid}: Fixed<2>; free: Fixed | null;
        grid: (Fixed<2> | null)[][] | null; twice: Fixed<4> | null;
      }> = true;
      export const view: Same<Selectable<Database["takings"]>, { total: Fixed | null }> = true;
      export const untouched: Same<Database["plain"], DB["plain"]> = true;
      declare const db: Kysely<Database>;
      const insert = db.withPlugin(new FixedPlugin(fixedColumns)).insertInto("${item}");
      insert.values({ ${price}: fixed("1.5") });
      // @ts-expect-error: too many decimals
      insert.values({ ${price}: fixed("1.00005") });
      // @ts-expect-error: NOT NULL with no default
      insert.values({ tax: null });
      // @ts-expect-error: generated
      insert.values({ ${price}: fixed("1.5"), twice: fixed("3") });`,
    });
    const options = [
      "--dialect",
      "postgres",
      "--url",
      db.url,
      "--out-file",
      "db.ts",
      "--default-schema",
      db.schema,
    ];
    const generator = "../node_modules/kysely-codegen/dist/cli/bin.js";
    expect(
      await node(
        folder,
        generator,
        ...options,
        "--exclude-pattern",
        "*.odd",
        ...(camelCase ? ["--camel-case"] : []),
      ),
    ).toBe("");
    expect(await node(folder, "../../../node_modules/typescript/bin/tsc", "-p", ".")).toBe("");
  },
);

test("the map drives the plugin, has no drift, and keeps odd names as text", async () => {
  const load = async (options) => {
    const folder = project({ "fixed.ts": (await codegen(connection, options)).code });
    return (await import(path.join(folder, "fixed.ts"))).fixedColumns;
  };
  const map = await load();
  expect(Object.keys(map.odd)).toEqual([ODD, "__proto__"]);
  expect(await checkSchema(connection, map)).toEqual({
    ok: true,
    checked: 9,
    drift: [],
    undeclared: [],
  });

  const plugins = [new CamelCasePlugin(), new FixedPlugin(await load({ camelCase: true }))];
  const insert = new Kysely({
    dialect: new PostgresDialect({ pool: connection }),
    plugins,
  }).insertInto("lineItem");
  const row = await insert
    .values({ unitPrice: "1", tax: "1.5" })
    .returning("tax")
    .executeTakeFirst();
  expect(row).toEqual({ tax: fixed("1.50") });
  await expect(insert.values({ unitPrice: "1.00005" }).execute()).rejects.toMatchObject({
    code: "SCALE_EXCEEDED",
  });
});

test.each([
  [{ pgfixed: "github:a/b" }, ["pgfixed", "pgfixed/kysely", "kysely"]],
  [{ "@pgfixed/kysely": "1" }, ["@pgfixed/core", "@pgfixed/kysely", "kysely"]],
])("imports what the project has installed: %j", async (dependencies, specifiers) => {
  const root = project();
  writeFileSync(path.join(root, "package.json"), JSON.stringify({ dependencies }));
  const { code } = await codegen(connection, { folder: path.join(root, "src/db") });
  expect(code.match(/(?<=from ")[^"]+/g)).toEqual(specifiers);
});

test("refuses an unknown schema, and names that camel case would merge", async () => {
  await expect(codegen(connection, { schemas: ["typo"] })).rejects.toThrow(/typo/);
  await db.query('create table twins (a_b numeric(3,1), "aB" numeric(3,2))');
  await expect(codegen(connection, { camelCase: true })).rejects.toThrow(/both be twins\.aB/);
});
