import { Fixed } from "@pgfixed/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { CopyText } from "../src/database/copy-text.ts";

test("the bytes for COPY are those of the cells' plain text", () => {
  const edges = [0n, 9n, 10n, 10n ** 9n, 2n ** 31n - 1n, 2n ** 31n].flatMap((n) => [n, -n]);
  const units = fc.oneof(fc.constantFrom(...edges), fc.integer().map(BigInt), fc.bigInt());
  const amount = fc.tuple(units, fc.nat(14)).map((parts) => Fixed.fromUnits(...parts));
  const text = fc.string({ unit: fc.constantFrom(..."a\\\t\n\r\x01\x7f\x80é\u07ff\u0800€😀") });
  const row = fc.array(fc.oneof(amount, text, fc.constant(null)), { minLength: 1 });
  const plain = (cell) =>
    cell === null ? "\\N" : `${cell}`.replace(/[\\\t\n\r]/g, (c) => JSON.stringify(c).slice(1, -1));
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const copy = new CopyText();
      for (const cells of rows) {
        for (const cell of cells) cell instanceof Fixed ? copy.addAmount(cell) : copy.addText(cell);
        copy.endRow();
      }
      expect(`${copy.take()}`).toBe(
        rows.map((cells) => `${cells.map(plain).join("\t")}\n`).join(""),
      );
    }),
    { numRuns: 500 },
  );
});
