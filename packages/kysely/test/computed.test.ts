import { fixed } from "@pgfixed/core";
import * as fc from "fast-check";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { ledger } from "./ledger.ts";

const { witness, connect } = await ledger();
const db = connect();

const { expression } = fc.letrec((tie) => {
  const part = tie("expression");
  const form = (print) => fc.tuple(part, part).map(([a, b]) => print(a, b));
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.constantFrom("amount", "e.fx_rate", '"quantity"', "bare", "strict"),
      fc.constantFrom("2", "0", "0.5", "1.50", "1.005", "-0.25", "1e2", "1e-3"),
      ...["+", "-", "*", "%"].map((sign) => form((a, b) => `${a} ${sign} ${b}`)),
      form((a, b) => `(${a} + ${b})`),
      form((a, b) => `coalesce(nullif(${a}, 0), ${b})`),
      form((a, b) => `greatest(${a}, abs(${b}))`),
      form((a, b) => `case when ${a} > 1 then ${a} else ${b} end`),
      form((a) => `- round((${a})::numeric, 3)`),
      form((a) => `(select ${a})`),
    ),
  };
});

test("a computed write stores what Postgres computed, and fails only if that does not fit", async () => {
  const property = fc.asyncProperty(expression, async (text) => {
    await witness.query("update entry set amount = 9.10");
    const truth = `select (${text})::numeric::text v from entry e where id = 1`;
    const [row] = await witness.query(truth).catch(() => []);
    fc.pre(row !== undefined);
    const write = db
      .updateTable("entry as e")
      .set({ amount: sql.raw(text) })
      .where("id", "=", 1)
      .returning("amount")
      .executeTakeFirst();
    if (/\.\d\d0*[1-9]/.test(row.v))
      await expect(write).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
    else expect(await write).toStrictEqual({ amount: fixed(row.v, 2) });
  });
  await fc.assert(property, { numRuns: 300 });
});
