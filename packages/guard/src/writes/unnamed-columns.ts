// An insert with no column list, into a table whose declaration does not give the columns' order.
// A value that would fit each declared column is proved. For any other, the server looks up which
// column stands at its place.
import { quoteName } from "@pgfixed/sql";
import { quoteLiteral, sql, toOperand, unfitMarker, unfitPattern } from "@pgfixed/sql/internal";
import type { QualifiedName, Table } from "../catalog/catalog.ts";
import { asNumber, lenient } from "../evaluate/conversions.ts";
import { unapproximated } from "../evaluate/fit.ts";
import { ANY_DIGITS, scaleOf, sentFor } from "../evaluate/formula.ts";
import { settle } from "../evaluate/quotients.ts";
import type { Step, Steps } from "../evaluate/steps.ts";
import { isNumber, type Value, withStep } from "../evaluate/value.ts";
import { editAt, type Rope } from "../rewrite/edit.ts";
import { mayRepeat } from "../rewrite/render.ts";

const REASON =
  "is in an insert with no column list, and the columns' order is not declared. List the columns.";

/** The steps of the value at `index`. */
export function unnamedColumn(
  given: Value,
  index: number,
  name: QualifiedName,
  table: Table,
): Steps | undefined {
  const columns = table.columns.flatMap(({ numeric, name: column, label }) =>
    numeric?.scale === undefined
      ? []
      : [{ numeric, column, label: label ?? `${name.name}.${column}` }],
  );
  if (
    columns.length === 0 ||
    !(isNumber(given) || given.kind === "untyped" || given.kind === "unknown")
  ) {
    return undefined;
  }
  const value = unapproximated(settle(lenient(given.kind === "float" ? asNumber(given) : given)));
  const limit = Math.min(...columns.map(({ numeric }) => numeric.scale ?? ANY_DIGITS));
  const { site, formula, kind } = value;

  // The declaration may spell `unit_price` as `unitPrice`.
  const rows = columns.map(({ numeric, column, label }) => {
    const key = quoteLiteral(column.replaceAll("_", "").toLowerCase());
    return `(${key}, '${unfitPattern(numeric)}', ${unfitMarker(numeric, label)})`;
  });
  const relation = quoteLiteral(
    [name.schema, name.name].flatMap((part) => (part ? quoteName(part) : [])).join("."),
  );
  const found = sql<Rope>`select lower(replace(attname, '_', '')) from pg_catalog.pg_attribute
    where attrelid = ${relation}::regclass and attnum > 0 and not attisdropped order by attnum offset ${index} limit 1`;
  const repeats = value.array !== true && (!site?.node || mayRepeat(site.node, true));
  const edit = editAt(repeats ? site : undefined, (inner) => {
    const x = kind === "untyped" ? sql`${inner}::numeric` : inner;
    const test = sql`select max(regexp_replace(${x}::text, pgfixed_pattern, pgfixed_marker)::numeric)
      from (values ${rows.join(", ")}) as pgfixed_declared (pgfixed_key, pgfixed_pattern, pgfixed_marker) where pgfixed_key = (${found})`;
    return sql`(case when num_nulls((${test})) >= 0 then ${x} end)`;
  });

  // The column may be one of text, which must not get "1.505" for "01.505".
  const respelt: Step = {
    reason: REASON,
    open(parameters) {
      const sent = formula.constant && kind === "untyped" && sentFor(formula.constant, parameters);
      if (scaleOf(formula, parameters) <= limit) return false;
      return Array.isArray(sent) || (typeof sent === "string" && `${toOperand(sent)}` !== sent);
    },
  };
  const step: Step = {
    reason: REASON,
    open: (parameters) => scaleOf(formula, parameters) > limit,
    edit,
    fails: true,
  };
  return withStep(withStep(value, respelt), step).steps;
}
