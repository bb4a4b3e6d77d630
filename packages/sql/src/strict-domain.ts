import { type BoundedNumeric, numeric } from "@pgfixed/core";

// A strict column is a bare `numeric` with a check, which belongs either to a domain or to the table.
// Postgres applies a typmod before any check can see the value, so only a type with none can refuse
// what it would have rounded. The checks and their names are stored formats.

/** The check of a strict domain. It also refuses NaN and the infinities. */
export function strictCheck(type: BoundedNumeric): string {
  return columnCheck("value", type);
}

/**
 * The condition of the CHECK constraint that makes a bare `numeric` column strict, as in
 * `amount = trunc(amount, 2) and abs(amount) < 1e17`. `column` is the column's name as SQL.
 */
export function columnCheck(column: string, type: BoundedNumeric, array = false): string {
  const { precision, scale } = type;
  // A check may have no subquery, so it cannot look at an array's elements one by one.
  if (array) return `${column} = ${column}::${type.sql}[] and not ${column} && '{NaN}'`;
  return `${column} = trunc(${column}, ${scale}) and abs(${column}) < 1e${precision - scale}`;
}

/**
 * The name of a strict column's CHECK constraint, such as `unit_price_numeric_19_2`. It is the same
 * for `unitPrice`, since an ORM may know a column by either spelling, and it has the type in it,
 * since `drizzle-kit push` compares checks by their names alone.
 */
export function columnCheckName(columnName: string, { precision, scale }: BoundedNumeric): string {
  const suffix = `_numeric_${precision}_${scale}`.replace("-", "minus");
  const letters = [...columnName.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase()];
  const fits = (name: string): boolean => new TextEncoder().encode(name).length <= MAX_NAME_BYTES;
  if (fits(letters.join("") + suffix)) return letters.join("") + suffix;
  // Long names may differ only in the part that is cut off.
  const hash = letters.reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 36 ** 4, 0);
  const end = `_${hash.toString(36)}${suffix}`;
  while (!fits(letters.join("") + end)) letters.pop();
  return letters.join("") + end;
}

/** The type that a domain's check enforces, from `pg_get_constraintdef`; `undefined` if none. */
export function parseStrictCheck(definition: string): BoundedNumeric | undefined {
  return parseCheck(definition, (token) => token === "VALUE");
}

/**
 * The type that a table's check enforces on one of its columns, from `pg_get_constraintdef`;
 * `undefined` if it is any other check. It makes the column strict if that is a bare `numeric`.
 */
export function parseColumnCheck(
  definition: string,
  columnName: string,
): BoundedNumeric | undefined {
  const quoted = `"${columnName.replaceAll('"', '""')}"`;
  // Postgres prints key words in capitals, and puts a name that has any in quotes.
  const bare = /^[a-z_][a-z\d_]*$/.test(columnName) ? columnName : quoted;
  return parseCheck(definition, (token) => token === quoted || token === bare);
}

const MAX_NAME_BYTES = 63;

const TOKEN = /'[^']*'|(::)?("(?:[^"]|"")*"|\w+)(\(?)/g;
const SCALAR = /^CHECK@=trunc@,(-?\d+)ANDabs@<(?:1(0*)|0\.(0*)1)$/;
const ARRAY = /^CHECK@=@(\d+),(-?\d+)\[\]ANDNOT@&&\{NaN\}\[\]$/;

function parseCheck(
  definition: string,
  isSubject: (token: string) => boolean,
): BoundedNumeric | undefined {
  // Postgres prints `pg_catalog.` where the search path would find someone else's function first.
  // A check that is NOT VALID binds every write all the same.
  const plain = definition
    .replace(TOKEN, (token, cast?: string, name = "", call = "") => {
      if (!cast && !call && isSubject(name)) return "@";
      return cast || call ? token.replaceAll('"', "") : token;
    })
    .replace(/OPERATOR\("?pg_catalog"?\.([^)]+)\)/g, "$1")
    .replace(/"?pg_catalog"?\./g, "")
    .replace(/ NOT VALID$|::(numeric|integer|bigint)|[()'\s]/g, "");
  const array = ARRAY.exec(plain);
  if (array) return bounded(Number(array[1]), Number(array[2]));
  const [, scale, wholeZeros, fractionZeros = ""] = SCALAR.exec(plain) ?? [];
  return bounded(Number(scale) + (wholeZeros?.length ?? -1 - fractionZeros.length), Number(scale));
}

function bounded(precision: number, scale: number): BoundedNumeric | undefined {
  const valid = precision >= 1 && precision <= 1000 && Math.abs(scale) <= 1000;
  return valid ? numeric(precision, scale) : undefined;
}
