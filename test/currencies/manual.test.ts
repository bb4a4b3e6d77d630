// Runs the manual's worked examples, and holds each `const x = …; // value` to its comment.
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";

const root = path.resolve(import.meta.dirname, "../..");
fs.mkdirSync(path.join(root, "test/generated"), { recursive: true });
const folder = fs.mkdtempSync(path.join(root, "test/generated/manual-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each([
  ["money.md", "invoice.ts", 4],
  ["money.md", "loan.ts", 4],
  ["math.md", "examples.ts", 6],
])("the figures of %s's %s are what it computes", async (page, title, count) => {
  const text = fs.readFileSync(path.join(root, "docs", page), "utf8");
  const code = text.split(`title="${title}"\n`)[1].split("```")[0];
  fs.writeFileSync(path.join(folder, title), code.replaceAll(/^const /gm, "export const "));
  const values = await import(path.join(folder, title));
  const claims = [...code.matchAll(/^const (\w+) = .*; \/\/ (.*)$/gm)];
  expect(claims).toHaveLength(count);
  for (const [, name, figure] of claims)
    expect(`${name}: ${values[name]}`).toBe(`${name}: ${figure}`);
});
