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

/**
 * Compiles groups of files, each in a folder of its own, as one program: starting the compiler costs
 * far more than a sample does. Gives a function for the complaints about one group.
 */
function compile(kind, groups, options = {}) {
  const project = path.join(out, kind);
  const folderOf = (name) => `${name.replaceAll(/\W/g, "-")}/`;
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
  const files = groups.flatMap(([name, list]) =>
    list.map(([file, code]) => [folderOf(name) + file, code]),
  );
  for (const [file, code] of [...files, ["tsconfig.json", JSON.stringify(tsconfig)]]) {
    fs.mkdirSync(path.dirname(path.join(project, file)), { recursive: true });
    fs.appendFileSync(path.join(project, file), `${code}\n`);
  }
  const run = (script, ...args) => {
    const step = [path.join(root, script), ...args];
    const { status, stdout, stderr } = spawnSync(process.execPath, step, { cwd: project });
    return status === 0 ? "" : `${stdout}${stderr}` || `${script} ended with ${status}`;
  };
  const schemas = fs.globSync(path.join(project, "*/schema.prisma"));
  const output =
    (schemas.length > 0 && run("scripts/generate-prisma.mjs", ...schemas)) ||
    run("node_modules/typescript/bin/tsc", "-p", project, "--pretty", "false");
  // A complaint starts with its file. One that names no group's folder counts against them all.
  const complaints = output.split(/^(?=\S)/m);
  const ownerOf = (text) => groups.find(([name]) => text.startsWith(folderOf(name)))?.[0];
  return (name) => complaints.filter((text) => (ownerOf(text) ?? name) === name).join("");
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
const sampled = pages.filter((page) => page !== "docs/recipes.md" && pageFiles(page).length > 0);
let complaintsOfPage = null;

test.each(sampled)("the samples of %s compile", (page) => {
  complaintsOfPage ??= compile(
    "pages",
    sampled.map((each) => [each, pageFiles(each)]),
  );
  expect(complaintsOfPage(page)).toBe("");
});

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

function commentFiles(name) {
  return find(`packages/${name}/src/**/*.ts`).flatMap((file) =>
    blocks(read(file).replaceAll(/^ *\* ?/gm, ""))
      .filter(({ language }) => language === "ts")
      .map(({ code }, n) => [`${file.replaceAll(/\W/g, "-")}-${n}.ts`, withImports(code, name)]),
  );
}

let complaintsOfPackage = null;

test.each(packages)("the examples in the doc comments of %s compile", (name) => {
  expect(commentFiles(name)).not.toEqual([]);
  // Types and values are imported alike here.
  const options = { verbatimModuleSyntax: false };
  complaintsOfPackage ??= compile(
    "comments",
    packages.map((each) => [each, commentFiles(each)]),
    options,
  );
  expect(complaintsOfPackage(name)).toBe("");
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
