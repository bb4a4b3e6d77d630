// Two things that Drizzle allows, and that would round with no mode named.
import { FixedError } from "@pgfixed/core";
import { mayWrite } from "@pgfixed/sql/guard";
import { type Column, is, SQL } from "drizzle-orm";
import { mentionsFixed } from "./hidden-rounding.ts";
import { contentsOf } from "./internals/column.ts";
import { decoderOf } from "./internals/tokens.ts";
import { inside, parse, textOf } from "./syntax.ts";

/** Refuses Drizzle's own `avg` of a Fixed column, which is known by its decoder: `String`. */
export function refuseStockAverage(fields: object): void {
  for (const field of Object.values(fields)) {
    const expression = is(field, SQL.Aliased) ? field.sql : field;
    if (!is(expression, SQL)) {
      if (field && Object.getPrototypeOf(field) === Object.prototype) refuseStockAverage(field);
      continue;
    }
    if ((decoderOf(expression) as Column).mapFromDriverValue !== (String as unknown)) continue;
    const [name, group] = parse(expression) ?? [];
    const argument = textOf(name) === "avg" && group ? inside(group).at(-1) : undefined;
    const column = argument?.kind === "column" ? contentsOf(argument.column)?.name : undefined;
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
  if (!mayWrite(text) || !mentionsFixed(parse(statement) ?? [], true)) return;
  throw new FixedError(
    "UNCHECKED_WRITE",
    "Postgres could round what this hand-written SQL writes to a Fixed column. " +
      "To have it checked, make the database with withFixed(drizzle(…)).",
  );
}
