// Two things that Drizzle allows, and that would round with no mode named.
import { FixedError } from "@pgfixed/core";
import { mayWrite } from "@pgfixed/guard";
import { Column, SQL } from "drizzle-orm";
import { decoderOf, mentionsFixed, textOf } from "./internals/chunks.ts";
import { contentsOf } from "./internals/column.ts";
import { is } from "./internals/is.ts";

/** Refuses Drizzle's own `avg` of a Fixed column, which is known by its decoder: `String`. */
export function refuseStockAverage(fields: object): void {
  for (const field of Object.values(fields)) {
    const expression = is(field, SQL.Aliased) ? field.sql : field;
    if (!is(expression, SQL)) {
      if (field && Object.getPrototypeOf(field) === Object.prototype) refuseStockAverage(field);
      continue;
    }
    if ((decoderOf(expression) as Column).mapFromDriverValue !== (String as unknown)) continue;
    const [opening, argument] = expression.queryChunks;
    const isAverage = textOf(opening)?.startsWith("avg(") && is(argument, Column);
    const column = isAverage ? contentsOf(argument)?.name : undefined;
    if (column === undefined) continue;
    throw new FixedError(
      "LOSSY_SOURCE",
      `Drizzle's avg lets Postgres round the mean of ${column} with no mode named. ` +
        'Use the avg of pgfixed: avg(column, { scale: 2, rounding: "halfEven" }).',
      { column },
    );
  }
}

/** Refuses a hand-written statement that may write a Fixed column, where no guard will see it. */
export function refuseUnguardedWrite(statement: SQL, text: string): void {
  if (!mayWrite(text) || !mentionsFixed(statement)) return;
  throw new FixedError(
    "UNCHECKED_WRITE",
    "Postgres could round what this hand-written SQL writes to a Fixed column. " +
      "To have it checked, make the database with withFixed(drizzle(…)).",
  );
}
