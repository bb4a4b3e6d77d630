import { FixedError } from "@pgfixed/core";
import { fromServerError } from "@pgfixed/sql";
import { quoteLiteral } from "@pgfixed/sql/internal";
import { exactValueSql } from "../type-change.ts";
import { guardedSql, wantedSql } from "./conversion.ts";
import type { Change } from "./request.ts";
import type { Session } from "./session.ts";
import { replaceColumn } from "./sql-text.ts";
import type { Table } from "./tables.ts";

const CAST = "::(?:numeric|smallint|integer|bigint|real|double precision|money)";
const LITERAL = `(?:'[^']*'${CAST}|[\\d.]+)`;
const CONSTANT = `${LITERAL}|\\(${LITERAL}\\)${CAST}|\\(\\(${LITERAL}\\)${CAST}\\)${CAST}`;
const COMPARISON = ` (=|<>|<=?|>=?) (${CONSTANT})\\)`;

// Stands for the column where it is compared with a constant. Postgres text cannot hold it.
const COMPARED = "\0";

/**
 * A check or an index's predicate, with the same meaning over the new type. `name` is the column's
 * name as Postgres prints it.
 */
export async function translateCondition(
  session: Session,
  change: Change,
  name: string,
  condition: string,
): Promise<string> {
  const { type } = change.column;
  if (type.kind === "numeric" && !change.minorUnits) return condition;

  const marked = replaceColumn(condition, name, (after) =>
    new RegExp(`^${COMPARISON}`).test(after) ? COMPARED : asBefore(name, after, change),
  );
  const comparisons = new RegExp(COMPARED + COMPARISON, "g");
  const converted = new Map<string, string>();
  for (const [, , constant = ""] of marked.matchAll(comparisons)) {
    const value = exactValueSql(constant, type, change.minorUnits);
    converted.set(constant, constantSql(await session.value<string>(`(${value})::text`)));
  }
  return marked.replace(
    comparisons,
    (_, operator, constant) => `${name} ${operator} ${converted.get(constant)})`,
  );
}

/** The column's default under the new type, or the error that says why it has none. */
export async function translateDefault(
  session: Session,
  change: Change,
  table: Table,
): Promise<string | FixedError> {
  const { type, label } = change.column;
  const guarded = guardedSql(wantedSql(`((${table.default})::${table.type})`, change), change);
  const refusal = (code: FixedError["code"], reason: string): FixedError =>
    new FixedError(
      code,
      `The default of ${label}, ${table.default}, ${reason}. Change or drop the default first.`,
    );
  if (!table.constantDefault) {
    return type.array ? refusal("MIGRATION_REFUSED", "computes an array") : guarded;
  }
  try {
    const text = await session.tentatively(() => session.value<string>(`(${guarded})::text`));
    return text === null ? "null" : constantSql(text);
  } catch (error) {
    const unfit = fromServerError(error);
    if (unfit) return refusal(unfit.code, `does not fit ${change.to.sql}`);
    throw error;
  }
}

// What the rest of the expression expects to find where the column is.
function asBefore(name: string, after: string, { column, minorUnits }: Change): string {
  const { kind, base, array } = column.type;
  if (array || /^ IS (NOT )?NULL/.test(after)) return name;
  if (minorUnits) return `(${name} * 1${"0".repeat(minorUnits)})`;
  if (after.startsWith(")::numeric")) return name;
  return kind === "money" || kind === "text" ? `(${name})::${base}` : name;
}

function constantSql(text: string): string {
  return /^-?[\d.]+$/.test(text) ? text : quoteLiteral(text);
}
