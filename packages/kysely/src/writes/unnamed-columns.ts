import { FixedError, numeric } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { encodeWrite, type NumericColumn } from "@pgfixed/sql/internal";
import type { Table } from "../column-map.ts";
import { shapeOfTokens } from "../inference/arithmetic.ts";
import type { Scope } from "../inference/scope.ts";
import { inParens, is, split, type Tokens } from "../tree/tokens.ts";

/**
 * Throws unless an insert with no column list is safe wherever its values go. The map does not have
 * the columns' order, so each value must be a constant that none of them would round.
 */
export function checkUnnamed(source: Tokens, table: Table, scope: Scope): void {
  const [first, ...rows] = source;
  if (table.fields.length === 0) return;
  const scales = table.fields.map(({ column }) => column.type.scale ?? 500);
  // Postgres refuses an overflow by itself, so only the scale matters.
  const coarsest = { name: table.name, type: numeric(1000, Math.min(...scales)) };
  const safe = (row: Tokens): boolean => {
    const values = row.length === 1 ? inParens(row[0]) : undefined;
    return (
      values !== undefined && split(values, ",").every((each) => isSafe(each, coarsest, scope))
    );
  };
  if (is(first, "values") && split(rows, ",").every(safe)) return;
  throw new FixedError(
    "UNCHECKED_WRITE",
    `This insert does not say which columns of ${table.name} it fills, and the map does not have ` +
      "their order. List the columns.",
    { column: table.fields[0]?.column.name },
  );
}

function isSafe(tokens: Tokens, column: NumericColumn, scope: Scope): boolean {
  if (tokens.length === 1 && is(tokens[0], "default", "true", "false")) return true;
  const { formula } = shapeOfTokens(is(tokens[0], "-") ? tokens.slice(1) : tokens, scope);
  if (formula.kind !== "value") return false;
  const { value } = formula;
  if (typeof value === "boolean" || value instanceof Date) return true;
  // Postgres 16 reads 1_000.005 as a number. What it cannot read as one, it cannot round.
  const plain = typeof value === "string" ? value.replaceAll("_", "") : value;
  const { error } = attempt(() => encodeWrite(plain, column));
  return !error || (error.code === "INVALID_DECIMAL" && typeof value === "string");
}
