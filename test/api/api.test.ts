// `released/` lists the public API. PGFIXED_RECORD_API=1 adds what is new, and removes nothing.
// Replace a line by hand only with one that takes every call that the old one took.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { commandSignatures, LIBRARIES, librarySignatures } from "./signatures.ts";

test.each([...LIBRARIES, "cli"])("%s keeps every released export and signature", (name) => {
  const current = name === "cli" ? commandSignatures() : librarySignatures(name);
  const file = path.join(import.meta.dirname, "released", `${name}.txt`);
  const read = () => (fs.existsSync(file) ? fs.readFileSync(file, "utf8").match(/.+/g) : []);
  if (process.env.PGFIXED_RECORD_API) {
    fs.writeFileSync(file, `${[...new Set([...read(), ...current])].sort().join("\n")}\n`);
  }
  const released = read();
  const missing = (lines, from) => lines.filter((line) => !from.includes(line));
  expect(missing(released, current), "gone, which breaks users' programs").toEqual([]);
  expect(missing(current, released), "new: record it with PGFIXED_RECORD_API=1").toEqual([]);
  expect(current.filter((line) => /\bany\b/.test(line))).toEqual([]);
});
