// Compiles the samples of docs/recipes.md, and runs them on the real libraries.
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { beforeEach, expect, test } from "vitest";
import { blocksOf } from "../samples.ts";
import { application, SLOW, TSC } from "./application.ts";

const db = await testDatabase();
const app = await application("recipes", {
  db,
  dependencies: [
    ...["knex@3.3.0", "typeorm@1.1.4", "sequelize@6.37.8", "drizzle-seed@0.3.1"],
    ...["@mikro-orm/core@7.2.5", "@mikro-orm/postgresql@7.2.5"],
    ...["graphql@17.1.0", "graphql-16@npm:graphql@16.15.0", "drizzle-zod@0.8.3"],
    ...["@nestjs/common@12.6.3", "@nestjs/core@12.6.3", "@nestjs/platform-express@12.6.3"],
    ...["class-transformer@0.5.1", "reflect-metadata@0.2.2", "rxjs@7.8.2"],
  ],
});

const samples = blocksOf("docs/recipes.md");
for (const { title, code } of samples) if (title) app.write(title, code);
const compilerOptions = {
  ...{ module: "nodenext", target: "es2022", strict: true, skipLibCheck: true, types: ["node"] },
  ...{ experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields: false },
};
app.write("tsconfig.json", { compilerOptions });
await app.run("node", TSC[1], "-p", ".");

beforeEach(() =>
  db.query(`drop table if exists account; ${samples.find((each) => each.language === "sql").code}`),
);

/** Runs a program, which has `fixed` and passes its findings to `report`. */
async function findings(program) {
  const prelude = `import { fixed } from "@pgfixed/core";
    const report = (value) => process.stdout.write(JSON.stringify(value), () => process.exit());`;
  return JSON.parse(await app.run("node", "--input-type=module", "-e", `${prelude}\n${program}`));
}

test.each([
  ["knex", "error"],
  ["typeorm", "error.driverError"],
  ["mikro-orm", "error"],
  ["sequelize", "error.parent"],
])("%s reads exactly, refuses 1.005 and adds exactly", async (name, refusal) => {
  const steps = await findings(`import { add, read, write } from "./${name}.js";
    const steps = [];
    for (const step of [
      async () => {},
      () => write(fixed("1.005")),
      () => add("0.005"),
      () => add("0.01"),
      () => write(fixed("12345678901234567.91")),
      () => add("-12345678901234567.81"),
    ]) {
      const code = await step().then(() => "ok", (error) => ${refusal}?.code ?? error.stack);
      const balance = await read();
      steps.push([code, balance, balance.scale].join(" "));
    }
    report(steps);`);
  expect(steps).toEqual([
    "ok 12345678901234567.89 2",
    "SCALE_EXCEEDED 12345678901234567.89 2",
    "SCALE_EXCEEDED 12345678901234567.89 2",
    "ok 12345678901234567.90 2",
    "ok 12345678901234567.91 2",
    "ok 0.10 2",
  ]);
  expect(await db.query("select balance from account")).toEqual([{ balance: "0.10" }]);
});

test("drizzle-seed fills a Fixed column", async () => {
  await db.query("truncate account");
  await app.run("node", "seed.js");
  const [seeded] = await db.query(`select count(*), count(distinct balance % 1) > 20 as varied,
    max(balance) < 100 as bounded from account`);
  expect(seeded).toEqual({ count: "100", varied: true, bounded: true });
});

test("drizzle-zod refuses what a Fixed column cannot hold", async () => {
  const result = await findings(`import { fixedColumn } from "@pgfixed/drizzle";
    import { fixedRefinements } from "@pgfixed/zod";
    import { pgTable } from "drizzle-orm/pg-core";
    import { createInsertSchema } from "drizzle-zod";
    import { z } from "zod";
    const entry = pgTable("entry", { amount: fixedColumn({ precision: 19, scale: 2 }).notNull() });
    const schema = createInsertSchema(entry, fixedRefinements(entry));
    const amounts = ["12.5", "1.005", true, {}, null].map((amount) => schema.safeParse({ amount }).data);
    report({ amounts, type: z.toJSONSchema(schema).properties.amount.type });`);
  expect(result).toEqual({
    amounts: [{ amount: "12.50" }, null, null, null, null],
    type: "string",
  });
});

test("fixedSchema works on Zod 3.25", { timeout: SLOW }, async () => {
  const old = await application("zod-3", { alone: ["core", "zod"], dependencies: ["zod@3.25.76"] });
  old.write(
    "main.js",
    `import { numeric } from "@pgfixed/core";
    import { fixedSchema } from "@pgfixed/zod";
    import { z } from "zod/v4";
    const schema = z.object({ a: fixedSchema(numeric(19, 2)) });
    const { type } = z.toJSONSchema(schema).properties.a;
    console.log(\`\${schema.parse({ a: "1" }).a}\`, schema.safeParse({ a: "1.005" }).success, type);`,
  );
  expect(await old.run("node", "main.js")).toBe("1.00 false string");
});

test.each(["graphql", "graphql-16"])(
  "%s gives a String every digit, and takes an Amount",
  async (name) => {
    app.write(`${name}-scalar.js`, app.read("graphql.js").replace('"graphql"', `"${name}"`));
    const [fields, refused] = await findings(`import * as g from "${name}";
    import { Amount } from "./${name}-scalar.js";
    const price = () => fixed("12.50");
    const query = new g.GraphQLObjectType({ name: "Query", fields: {
      text: { type: g.GraphQLString, resolve: price },
      float: { type: g.GraphQLFloat, resolve: price },
      next: { type: Amount, args: { a: { type: Amount } }, resolve: (_, { a }) => a.add("0.01") },
    } });
    const ask = (source) => g.graphql({ schema: new g.GraphQLSchema({ query }), source });
    report([await ask('{ text float next(a: "12345678901234567.89") }'), await ask('{ next(a: "1.005") }')]);`);
    expect(fields.data).toEqual({ text: "12.50", float: 12.5, next: "12345678901234567.90" });
    expect(refused.errors).toMatchObject([
      { message: expect.stringContaining("cannot hold 1.005") },
    ]);
  },
);

test("NestJS's serializer sends amounts as text", async () => {
  const body = await findings(`import { Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    import { InvoiceController } from "./nest.js";
    class Root {}
    Module({ controllers: [InvoiceController] })(Root);
    const server = await NestFactory.create(Root, { logger: false });
    await server.listen(0, "127.0.0.1");
    report(await (await fetch(await server.getUrl() + "/invoice")).json());`);
  expect(body).toEqual({ total: "12345678901234567.89", lines: ["19.99"], discount: null });
});

test("plain rows survive structuredClone, and the error on a cloned Fixed says so", async () => {
  const [sum, message] = await findings(`import { copy } from "./clone.js";
    try {
      copy.amount.add(structuredClone(copy.amount));
    } catch (error) {
      report([copy.amount.add("0.01"), error.message]);
    }`);
  expect(sum).toBe("20.00");
  expect(message).toMatch(/clone.*toPlain/);
});
