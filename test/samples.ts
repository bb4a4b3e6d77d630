// The code samples of a Markdown page.
import fs from "node:fs";
import path from "node:path";

/** Each fenced block. Its `title`, if it has one, is the name of the file that it shows. */
export function blocks(markdown) {
  const fences = markdown.matchAll(/^( *)```(\w+)(?: title="([^"]+)")?\n(.*?)^\1```/gms);
  return [...fences].map(([, , language, title, code]) => ({ language, title, code }));
}

/** The blocks of a page, named from the root of the repository. */
export function blocksOf(page) {
  return blocks(fs.readFileSync(path.join(import.meta.dirname, "..", page), "utf8"));
}
