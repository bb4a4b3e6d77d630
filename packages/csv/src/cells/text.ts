import { fail } from "@pgfixed/core/internal";
import type { CellReader } from "./cell-reader.ts";
import { unescapeFormula } from "./formula.ts";

/** A reader of text of at most `length` characters. In a `padded` column, end spaces do not count. */
export function textReader(length: number = Number.POSITIVE_INFINITY, padded = false): CellReader {
  return {
    verbatim: true,
    read(cell) {
      const text = unescapeFormula(cell);
      // Postgres would cut spaces that do not fit without a word.
      if (text.length <= length) return text;
      const count = [...(padded ? text.replace(/(?<! ) +$/, "") : text)].length;
      if (count <= length) return text;
      fail("INVALID_CSV", `It has ${count} characters, and the column holds ${length}.`);
    },
  };
}
