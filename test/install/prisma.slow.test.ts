// Prisma applications on the packed build. `applications/prisma` has the files that they share.
import fs from "node:fs";
import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { beforeEach, expect, test } from "vitest";
import { root } from "../../scripts/workspace.mjs";
import { application, pinned, SLOW, TSC } from "./application.ts";

const BIG = "12345678901234567.89";
const TABLES = `
  create table customer (id int primary key);
  create table account (id int primary key, customer_id int not null references customer,
    balance numeric(19,2) not null, price numeric(65,30));
  create index on account (customer_id);
  insert into customer values (1);
  insert into account values (1, 1, ${BIG})`;
const FINDINGS = {
  balance: "1.65",
  price: "19.99",
  found: 1,
  listed: 1,
  mean: "1.6",
  product: "SCALE_EXCEEDED",
  raw: "SCALE_EXCEEDED",
};

const db = await testDatabase();
beforeEach(() => db.query(`drop table if exists account, customer; ${TABLES}`));

/** An application with its client generated, from the shared schema as `edit` leaves it. */
async function generated(name, { edit = (schema) => schema, ...options } = {}) {
  const from = path.join(import.meta.dirname, "applications/prisma");
  const app = await application(`prisma-${name}`, { db, from, ...options });
  app.write("schema.prisma", edit(app.read("schema.prisma")));
  // Prisma 6 would download this engine, which it does not use.
  app.env.PRISMA_QUERY_ENGINE_LIBRARY = process.execPath;
  await app.run("prisma", "generate");
  return app;
}

/** Compiles `files` to `dist`, with declarations. */
async function compile(app, files, compilers = TSC) {
  const compilerOptions = {
    ...{ strict: true, declaration: true, skipLibCheck: true, types: ["node"] },
    ...{ module: "nodenext", target: "es2022", rootDir: ".", outDir: "dist" },
    ...{ experimentalDecorators: true, emitDecoratorMetadata: true },
  };
  app.write("tsconfig.json", { compilerOptions, files });
  for (const tsc of compilers) await app.run("node", tsc, "-p", ".");
}

async function run(app, code) {
  app.write("dist/script.js", code);
  return JSON.parse(await app.run("node", "dist/script.js"));
}

test("with declarations, on a large schema, in a program and in NestJS", {
  timeout: SLOW,
}, async () => {
  const models = Array.from({ length: 100 }, (_, n) => `model M${n} {\nid Int @id\nv Decimal\n}\n`);
  const app = await generated("nest", {
    dependencies: [
      "@nestjs/common@12.6.3",
      "@nestjs/core@12.6.3",
      "reflect-metadata@0.2.2",
      "rxjs@7.8.2",
    ],
    edit: (schema) => schema + models.join(""),
  });
  await compile(app, ["main.ts", "nest.ts"]);
  expect(app.read("dist/db.d.ts").length).toBeLessThan(2000);
  expect(await app.run("node", "dist/nest.js")).toBe(`${BIG} ${BIG}`);
  expect(JSON.parse(await app.run("node", "dist/main.js"))).toEqual(FINDINGS);
});

test.each(["6.19.3", "7.6.0"])("on Prisma %s", { timeout: SLOW }, async (version) => {
  const prisma = ["prisma", "@prisma/client", "@prisma/adapter-pg"].map(
    (name) => `${name}@${version}`,
  );
  const forSix = (schema) =>
    schema
      .replace('"prisma-client"', '$&\nengineType = "client"')
      .replace('"postgresql"', '$&\nurl = env("DATABASE_URL")');
  const app = await generated(version, {
    alone: ["core", "sql", "guard", "prisma"],
    dependencies: [...prisma, pinned("@types/node"), pinned("@types/pg"), "--ignore-scripts"],
    edit: version.startsWith("6") ? forSix : undefined,
  });
  // TypeScript 7 cannot write declarations for the client of Prisma 6, with or without pgfixed.
  await compile(app, ["main.ts"], version.startsWith("6") ? TSC.slice(0, 1) : TSC);
  expect(JSON.parse(await app.run("node", "dist/main.js"))).toEqual(FINDINGS);
});

test("with the prisma-client-js generator, which has its own copy of Prisma's types", {
  timeout: SLOW,
}, async () => {
  const app = await generated("js", {
    edit: (schema) => schema.replace('"prisma-client"', '"prisma-client-js"'),
  });
  for (const file of ["db.ts", "main.ts"])
    app.write(file, app.read(file).replace("client/client.js", "client/index.js"));
  await compile(app, ["main.ts"], TSC.slice(1));
  fs.cpSync(
    path.join(app.folder, "generated/client"),
    path.join(app.folder, "dist/generated/client"),
    { recursive: true },
  );
  expect(JSON.parse(await app.run("node", "dist/main.js"))).toEqual(FINDINGS);
});

test('fields = "marked" changes nothing until something is marked', { timeout: SLOW }, async () => {
  const app = await generated("marked", {
    edit: (schema) => schema.replace('plainDecimal = "trimmed"', 'fields = "marked"'),
  });
  app.write(
    "old.ts",
    `import { db } from "./db.js";
    import type { Account, Prisma } from "./generated/client/client.js";
    const data: Prisma.AccountUpdateInput = { balance: 19.99 };
    const account: Account = await db.account.update({ where: { id: 1 }, data });
    const [raw] = await db.$queryRaw<Account[]>\`select balance from account\`;
    console.log(account.balance.plus(1).toNumber(), raw?.balance.toNumber());
    await db.$disconnect();`,
  );
  await compile(app, ["old.ts"], TSC.slice(1));
  expect(await app.run("node", "dist/old.js")).toBe("20.99 19.99");

  app.write(
    "schema.prisma",
    app.read("schema.prisma").replace("model Account", "/// @pgfixed\n$&"),
  );
  await app.run("prisma", "generate");
  await expect(compile(app, ["old.ts"], TSC.slice(1))).rejects.toThrow("Fixed<2>");
  app.write("schema.prisma", app.read("schema.prisma").replace("@pgfixed", "@pgfixed: yes"));
  await expect(app.run("prisma", "generate")).rejects.toThrow('Account has "/// @pgfixed: yes"');
});

test("33,000 parents, two copies of the package, and PGlite", { timeout: SLOW }, async () => {
  const app = await generated("joins", {
    dependencies: [pinned("@electric-sql/pglite"), pinned("pglite-prisma-adapter")],
    edit: (schema) => schema.replace('"prisma-client"', '$&\npreviewFeatures = ["relationJoins"]'),
  });
  await compile(app, ["db.ts"], TSC.slice(1));
  await db.query("insert into customer select generate_series(2, 33000)");
  const many = await run(
    app,
    `import { fixed } from "@pgfixed/core";
    import { db } from "./db.js";
    const orderBy = { id: "asc" };
    const all = await db.customer.findMany({ orderBy, include: { accounts: { orderBy } } });
    const amounts = [...all.map(({ id }) => fixed(id)), fixed("${BIG}")];
    const found = await db.account.findMany({ where: { balance: { in: amounts } } });
    console.log(JSON.stringify([all.length, all[0].accounts[0].balance, found.length]));
    await db.$disconnect();`,
  );
  expect(many).toEqual([33_000, BIG, 1]);

  // A second copy of the packages wraps the adapter and extends the client first.
  const installed = path.join(app.folder, "../node_modules/@pgfixed");
  fs.cpSync(installed, path.join(app.folder, "dist/other/node_modules/@pgfixed"), {
    recursive: true,
  });
  app.write(
    "dist/other/index.js",
    `${app.read("dist/generated/fixed/index.js")}
    export * from "@pgfixed/prisma";
    export { fixed } from "@pgfixed/core";`,
  );
  const copies = await run(
    app,
    `import * as other from "./other/index.js";
    import * as own from "@pgfixed/prisma";
    import { adapter } from "./db.js";
    import { PrismaClient } from "./generated/client/client.js";
    import { fixedExtension } from "./generated/fixed/index.js";
    const { fixed } = other;
    const first = new PrismaClient({ adapter: other.withFixed(adapter()) }).$extends(other.fixedExtension);
    const seen = [other.withFixed === own.withFixed];
    for (const db of [first, first.$extends(fixedExtension)]) {
      const set = (balance) => db.account.update({ where: { id: 1 }, data: { balance } });
      await set(fixed("1.10"));
      seen.push((await set({ divide: 2n })).balance, await set(fixed("1.005")).catch((e) => e.code));
      seen.push(await db.account.total({ field: "balance" }));
      seen.push(...(await db.$queryRaw\`select \${own.sum(other.round("balance", { scale: 3 }))} v from account\`));
    }
    console.log(JSON.stringify(seen));
    await first.$disconnect();`,
  );
  const each = ["0.55", "SCALE_EXCEEDED", "0.55", { v: "0.550" }];
  expect(copies).toEqual([false, ...each, ...each]);

  const embedded = await run(
    app,
    `import { PGlite } from "@electric-sql/pglite";
    import { withFixed } from "@pgfixed/prisma";
    import { PrismaPGlite } from "pglite-prisma-adapter";
    import { PrismaClient } from "./generated/client/client.js";
    import { fixedExtension } from "./generated/fixed/index.js";
    const lite = await PGlite.create();
    await lite.exec(\`${TABLES}\`);
    const db = new PrismaClient({ adapter: withFixed(new PrismaPGlite(lite)) }).$extends(fixedExtension);
    const { accounts } = await db.customer.findFirst({ include: { accounts: true } });
    const code = await db.$executeRaw\`update account set balance = 1.005\`.catch((e) => e.code);
    console.log(JSON.stringify([accounts[0].balance, code]));
    await lite.close();`,
  );
  expect(embedded).toEqual([BIG, "SCALE_EXCEEDED"]);
});

test("a file of the released generator still compiles, with its types", {
  timeout: SLOW,
}, async () => {
  const read = (file) => fs.readFileSync(path.join(root, "packages/prisma/test", file), "utf8");
  const app = await generated("released", {
    edit: () => read("prisma/schema.prisma").replace('= "ts"', '= "js"'),
  });
  app.write(
    "generated/fixed/index.ts",
    read("released/index.ts.txt").replace("client.ts", "client.js"),
  );
  app.write(
    "old.ts",
    `import { type Fixed, fixed } from "@pgfixed/core";
    import { db } from "./db.js";
    import type { FixedArgs, FixedRecord, FixedWhere } from "./generated/fixed/index.js";
    const where: FixedWhere<"Account"> = { balance: { gt: 0 } };
    const select = { balance: true } satisfies FixedArgs<"Account", "findMany">["select"];
    const { balance } = await db.account.findFirstOrThrow({ where, select });
    const typed: Fixed<2> & FixedRecord<"Account">["balance"] = balance;
    // @ts-expect-error: too fine
    const update = db.account.updateMany({ data: { balance: fixed("1.005") } });
    console.log(\`\${typed}\`, await update.catch((error) => error.code));
    await db.$disconnect();`,
  );
  await compile(app, ["old.ts"]);
  expect(await app.run("node", "dist/old.js")).toBe(`${BIG} SCALE_EXCEEDED`);
});
