// Compiles every TypeScript sample in the docs and in doc comments, and follows every link.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { blocks } from "./samples.ts";

const root = path.resolve(import.meta.dirname, "..");
const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const find = (...patterns) => fs.globSync(patterns, { cwd: root }).sort();
const pages = find("README.md", "CONTRIBUTING.md", "docs/*.md", "{examples,packages}/*/README.md");
const packages = find("packages/*/src/index.ts").map((file) => file.split(path.sep)[1]);

fs.mkdirSync(path.join(root, "test/generated"), { recursive: true });
const out = fs.mkdtempSync(path.join(root, "test/generated/docs-"));
afterAll(() => fs.rmSync(out, { recursive: true }));

/** Writes the files in a folder of their own, and gives the compiler's complaints. */
function compile(name, files, options = {}) {
  const folder = path.join(out, name.replaceAll(/\W/g, "-"));
  const tsconfig = {
    extends: path.join(root, "test/tsconfig.types.json"),
    compilerOptions: {
      noUnusedParameters: false,
      moduleDetection: "force",
      rootDir: root,
      ...options,
    },
    include: ["**/*.ts"],
  };
  for (const [file, code] of [...files, ["tsconfig.json", JSON.stringify(tsconfig)]]) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.appendFileSync(path.join(folder, file), `${code}\n`);
  }
  const schema = path.join(folder, "schema.prisma");
  const steps = [[path.join(root, "node_modules/typescript/bin/tsc"), "-p", folder]];
  if (fs.existsSync(schema))
    steps.unshift([path.join(root, "scripts/generate-prisma.mjs"), schema]);
  for (const step of steps) {
    const { status, stdout, stderr } = spawnSync(process.execPath, step, { cwd: folder });
    if (status !== 0) return `exit ${status}\n${stdout}${stderr}`;
  }
  return "";
}

function pageFiles(page) {
  const names = { ts: "page.ts", prisma: "schema.prisma" };
  const files = blocks(read(page))
    .filter(({ language }) => language in names)
    .map(({ language, title, code }) => [title ?? names[language], code]);
  // A page that uses a generated client and shows no schema borrows the Prisma page's.
  const isSchema = ([file]) => file === names.prisma;
  const borrows =
    !files.some(isSchema) && files.some(([, code]) => code.includes("/generated/fixed/index.js"));
  return borrows ? [...files, ...pageFiles("docs/prisma.md").filter(isSchema)] : files;
}

// The recipes need libraries that only install/recipes.slow.test.ts installs, and it compiles them.
test.each(pages.filter((page) => page !== "docs/recipes.md" && pageFiles(page).length > 0))(
  "the samples of %s compile",
  (page) => {
    expect(compile(page, pageFiles(page))).toBe("");
  },
);

function exportedNames(name) {
  const lists = read(`packages/${name}/src/index.ts`).matchAll(/export (?:type )?\{(.*?)\}/gs);
  const items = [...lists].flatMap(([, list]) => list.split(","));
  return items.map((item) => item.trim().split(/\s+/).at(-1)).filter(Boolean);
}

// An example in a doc comment may use its package's exports and core's without importing them.
function withImports(code, name) {
  const own = (id) =>
    new RegExp(`(const|let|function|class|interface|type) ${id}\\b|import [^;]*\\b${id}\\b`).test(
      code,
    );
  const homes = new Map(["core", name].flatMap((p) => exportedNames(p).map((id) => [id, p])));
  const imports = [...homes]
    .filter(([id]) => new RegExp(`\\b${id}\\b`).test(code) && !own(id))
    .map(([id, home]) => `import { ${id} } from "@pgfixed/${home}";`);
  return `${imports.join(" ")}\n${code}`;
}

test.each(packages)("the examples in the doc comments of %s compile", (name) => {
  const files = find(`packages/${name}/src/**/*.ts`).flatMap((file) =>
    blocks(read(file).replaceAll(/^ *\* ?/gm, ""))
      .filter(({ language }) => language === "ts")
      .map(({ code }, n) => [`${file.replaceAll(/\W/g, "-")}-${n}.ts`, withImports(code, name)]),
  );
  expect(files).not.toEqual([]);
  // Types and values are imported alike here.
  expect(compile(name, files, { verbatimModuleSyntax: false })).toBe("");
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchors = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = read(page).replaceAll(/```.*?```|`[^`\n]*`/gs, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, target, anchor]) => {
      const file = target ? path.join(path.dirname(page), target) : page;
      return !fs.existsSync(path.join(root, file)) || (anchor && !anchors(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
