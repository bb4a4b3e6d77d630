import { columnOf } from "../catalog/catalog.ts";
import type { Scope } from "./scope.ts";
import { NULL, ofType, refused, UNKNOWN, type Value } from "./value.ts";

const ROUNDED =
  "is a field of a row whose type may round it. Use the value itself, without the row.";

/** One field of a composite value. */
export function field(row: Value, name: string, { catalog }: Scope): Value {
  const found = columnOf(row.type?.fields && catalog.table(row.type.fields), name);
  if (!found) return { ...UNKNOWN, steps: row.steps, quotient: row.quotient };
  const value = { ...ofType(found), steps: row.steps };
  const stored = row.formula.known === NULL.formula.known && !row.rows;
  return stored || found.numeric?.scale === undefined ? value : refused(value, ROUNDED);
}
