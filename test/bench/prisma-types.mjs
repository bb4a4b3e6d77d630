// What type-checking a Prisma project of 100 models costs, with the extension and without.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { median, printTable, times, verdict } from "./harness/report.mjs";

const MODELS = 100;
const RUNS = 5;
const root = path.resolve(import.meta.dirname, "../..");
const folder = path.join(root, "test/generated/prisma-types");
const each = (print) => Array.from({ length: MODELS }, (_, n) => print(n)).join("\n");

// A tree of relations, three children to a parent.
const parent = (n) => Math.floor((n - 1) / 3);
const children = (n) => [1, 2, 3].map((k) => 3 * n + k).filter((child) => child < MODELS);
const model = (n) => `model M${n} {
  id Int @id
  name String
  at DateTime?
  amount Decimal @db.Decimal(19, 2)
  rate Decimal? @db.Decimal(10, 4)
  parentId Int?
  ${n ? `parent M${parent(n)}? @relation(fields: [parentId], references: [id])` : ""}
  ${children(n)
    .map((child) => `m${child} M${child}[]`)
    .join("\n  ")}
}`;

const queries = (n) => `export async function use${n}() {
  const rows = await db.m${n}.findMany({ where: { amount: { gt: value } }${n ? ", include: { parent: true }" : ""} });
  const made = await db.m${n}.create({ data: { id: 1, name: "a", amount: value } });
  await db.m${n}.update({ where: { id: made.id }, data: { amount: { increment: value } } });
  const { _sum } = await db.m${n}.aggregate({ _sum: { amount: true } });
  return \`\${rows[0]?.amount.add(made.amount)} \${_sum.amount}\`;
}`;

const CLIENT = "new PrismaClient({ adapter: undefined as never })";
const DECIMAL = "const value = new Prisma.Decimal(1);";
const SIDES = {
  stock: `${DECIMAL} const db = ${CLIENT};`,
  "stock, with an empty extension": `${DECIMAL} const db = ${CLIENT}.$extends({});`,
  pgfixed: `import { fixed } from "@pgfixed/core";
    import { fixedExtension } from "./fixed/index.js";
    const value = fixed("1.00"); const db = ${CLIENT}.$extends(fixedExtension);`,
};

fs.mkdirSync(folder, { recursive: true });
const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);
write(
  "schema.prisma",
  `generator client {\n provider = "prisma-client"\n output = "./client"\n importFileExtension = "js"\n}
  generator fixed {\n provider = "pgfixed-prisma"\n output = "./fixed"\n}
  datasource db {\n provider = "postgresql"\n}\n${each(model)}\n`,
);
const run = (program, ...args) =>
  execFileSync(process.execPath, [program, ...args], { cwd: folder, encoding: "utf8" });
run(path.join(root, "scripts/generate-prisma.mjs"), "schema.prisma");

const samples = Object.entries(SIDES).map(([name, setup], n) => {
  const imports = 'import { Prisma, PrismaClient } from "./client/client.js";';
  write(`${n}.ts`, `${imports}\n${setup}\n${each(queries)}`);
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true };
  write(`${n}.json`, JSON.stringify({ compilerOptions, files: [`${n}.ts`] }));
  return { name, seconds: [], instantiations: 0 };
});
const tsc = process.argv[2] ?? path.join(root, "node_modules/typescript/bin/tsc");
for (let round = 0; round < RUNS; round++) {
  for (const [n, sample] of samples.entries()) {
    const report = run(tsc, "-p", `${n}.json`, "--extendedDiagnostics");
    sample.seconds.push(Number(/Total time:\s*([\d.]+)/.exec(report)[1]));
    sample.instantiations = Number(/Instantiations:\s*(\d+)/.exec(report)[1]);
  }
}

const ours = median(samples.at(-1).seconds);
printTable(`Type-checking ${MODELS} Prisma models, four queries each (target: 1.5×)`, [
  ["", "seconds", "instantiations", "pgfixed takes", ""],
  ...samples.map(({ name, seconds, instantiations }) => {
    const ratio = ours / median(seconds);
    const judged = name === "pgfixed" ? [] : [times(ratio), verdict(ratio <= 1.5)];
    return [name, median(seconds).toFixed(2), instantiations, ...judged];
  }),
]);
