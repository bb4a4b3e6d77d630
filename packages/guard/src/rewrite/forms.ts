// The SQL that a rewrite adds. evaluate/ knows each form when it meets it again, so that a second
// guard has nothing to add.
import type { Numeric } from "@pgfixed/core";
import { exact, type Fragment } from "@pgfixed/sql";
import { failureMarker, operand, sql } from "@pgfixed/sql/internal";
import type { Span } from "../syntax/nodes.ts";
import type { Edit, Rope } from "./edit.ts";

type Form = Edit["wrap"];

// Postgres gives a quotient at least as many decimals as its dividend has. So a dividend padded to
// WIDE_SCALE makes all that follows right to far more than SETTLED_SCALE decimals, and rounding there
// gives back the exact value wherever that has an end: 1 / 3 * 3 is 1 again.
export const WIDE_SCALE = 500;
export const SETTLED_SCALE = 250;
const ENDED_SCALE = 125;

export const widened: Form = (x) => sql`(${x} + 0e-${WIDE_SCALE})`;

export const settled: Form = (x) => sql`round(${x}, ${SETTLED_SCALE})`;

/** Fails for a settled quotient that has no last digit. */
export const ended: Form = (x, { column }) => {
  const pattern = `.*[.][0-9]{${ENDED_SCALE}}0*[1-9].*`;
  const marker = failureMarker("endless", column);
  return sql`trim_scale(regexp_replace(${x}::text, '${pattern}', ${marker})::numeric)`;
};

/** Gives a dividend room for the decimals that a divisor such as 100 adds. */
export function padded(zeros: number): Form {
  return (x) => sql`(${x} * 1.${"0".repeat(zeros)})`;
}

const FRACTION = "'.*[.]0*[1-9].*'";

/** Fails for the exact quotient of two integers unless it is whole, and makes it an integer again. */
export function wholeQuotient(type: "integer" | "bigint"): Form {
  return (x, { column }) =>
    sql`regexp_replace(${x}::text, ${FRACTION}, ${failureMarker("remainder", column)})::numeric::${type}`;
}

/** The same where only the server knows whether the `division`, as it was written, is one of integers. */
export function wholeIfIntegral(division: Span): Form {
  const type = sql<Rope>`pg_typeof(case when false then ${operand(division)} end)`;
  const pattern = sql`case when ${type} = any ('{int2,int4,int8}'::regtype[]) then ${FRACTION} else '^$' end`;
  return (x, { column }) =>
    sql`regexp_replace(${x}::text, ${pattern}, ${failureMarker("remainder", column)})::numeric`;
}

export function asNumeric(array: boolean | undefined): Form {
  return (x) => sql`${x}::numeric${array ? "[]" : ""}`;
}

/** A cast would keep 15 digits of a `float8` and 6 of a `real`. Its text has them all. */
export function throughText(array: boolean | undefined): Form {
  return (x) => sql`${x}::text::numeric${array ? "[]" : ""}`;
}

/** The same for the operand of a cast to numeric, which may be `money`, whose text is no number. */
export const castThroughText: Form = (x, context) => {
  if (context.once) return throughText(false)(x, context);
  const digits = sql`case when pg_typeof(${x}) = 'money'::regtype then ${x}::numeric::text else ${x}::text end`;
  return sql`(${digits})::numeric`;
};

/** The same for the operand of a cast to an integer, which may be a boolean. */
export const countThroughText: Form = (x) =>
  sql`replace(replace(${x}::text, 'true', '1'), 'false', '0')::numeric`;

/** Fails the statement if the expression is a float. */
export const noFloat: Form = (x) => sql`numeric_uplus(${x})`;

/** Fails where `type` would round the value. `subject` is what the error calls it. */
export function checked(type: Numeric, array: boolean | undefined, subject = ""): Form {
  return (x, { column, once }) =>
    exact<Rope>(x, type, { column: column && subject + column, array, once });
}

/** The text of a parameter would be read by `lc_monetary`, where a point may group thousands. */
export const asMoney: Form = (x, { column }) => {
  const kept = sql`${x}::numeric::money::numeric = ${x}::numeric`;
  const marker = failureMarker("money", column);
  return sql`(case when ${kept} then ${x}::numeric::text else ${marker} end)::numeric::money`;
};

export function replacedBy(text: string): Form {
  return (): Fragment<Rope> => sql`${text}`;
}
