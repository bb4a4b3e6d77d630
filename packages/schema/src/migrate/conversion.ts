import { exact, render } from "@pgfixed/sql";
import { exactValueSql, isDecimalTextSql, roundedSql } from "../type-change.ts";
import type { Change } from "./request.ts";
import { dollarQuoted } from "./sql-text.ts";

/**
 * SQL for the value that `stored` is to become, as bare `numeric`: exact, or rounded by the named
 * mode. It never fails, and text that is no number gives NaN. For an array it has a subquery.
 */
export function wantedSql(stored: string, change: Change): string {
  if (!change.column.type.array) return elementSql(stored, change);
  // `format` pours the elements back into the text of an array of the same dimensions and bounds.
  const elements = `array(select coalesce((${elementSql("e", change)})::text, 'NULL')
    from unnest(${stored}) with ordinality u (e, n) order by n)`;
  const ofAxes = (bound: string): string =>
    `array(select ${bound}(${stored}, d) from generate_series(1, array_ndims(${stored})) d)`;
  const shape = `array_fill('%s'::text, ${ofAxes("array_length")}, ${ofAxes("array_lower")})::text`;
  return `(case when ${stored} is not null
    then format(${shape}, variadic ${elements})::numeric[] end)`;
}

/** SQL that gives `value` as the new type holds it, and fails where that would be another value. */
export function guardedSql(value: string, { to, column }: Change): string {
  return render(exact(value, to, { column: column.label, array: column.type.array }), String);
}

/**
 * The statement that makes `wantedSql` a function, which gives every session the same answer. `sql`
 * is the column's old type, with its schema.
 */
export function valueFunctionSql(name: string, sql: string, change: Change): string {
  const { array } = change.column.type;
  return functionSql(
    `${name}(${sql}) returns numeric${array ? "[]" : ""} immutable strict`,
    `begin return ${wantedSql("$1", change)}; end`,
    change,
  );
}

/** Creates a PL/pgSQL function that a writer's own settings cannot sway. */
export function functionSql(signature: string, body: string, { column }: Change): string {
  const pinned = {
    float: " set extra_float_digits = 1",
    money: " set lc_monetary from current",
  }[column.type.kind as string];
  return `create function ${signature} language plpgsql
  set search_path = pg_catalog, pg_temp${pinned ?? ""} as ${dollarQuoted(` ${body} `, "body")}`;
}

function elementSql(stored: string, { column, to, rounding, minorUnits }: Change): string {
  const value = exactValueSql(stored, { ...column.type, array: false }, minorUnits);
  const wanted = rounding && to.scale !== undefined ? roundedSql(value, to.scale, rounding) : value;
  if (column.type.kind !== "text") return wanted;
  return `(case when not ${isDecimalTextSql(stored)} then 'NaN' else ${wanted} end)`;
}
