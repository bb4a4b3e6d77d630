import { createRequire } from "node:module";
import { stripVTControlCharacters } from "node:util";

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  const plain = stripVTControlCharacters(text);
  if (/^[ -~]*$/.test(plain)) return plain.length;
  // string-width takes longer to load than the argument parser, and plain text has no need of it.
  const library = createRequire(import.meta.url)("string-width") as typeof import("string-width");
  return library.default(plain);
}
