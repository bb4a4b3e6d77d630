import { Fixed, type ScaleOf } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { quoteName } from "@pgfixed/sql";
import { computes, NO_FLOAT, refuseRounded, toOperand } from "@pgfixed/sql/internal";
import { Sql } from "@prisma/client/runtime/client";
import { type FixedSql, isSql } from "./expression.ts";

/**
 * What a SQL helper takes: a generated column, another helper, a `Prisma.sql`, the name of a
 * column, or a value to bind (a `Fixed`, a bigint or a safe integer).
 *
 * ```ts
 * const operands: SqlOperand[] = ["amount", fixed("1.19"), 3];
 * ```
 */
export type SqlOperand = Sql | string | Fixed | bigint | number;

/** The scale of an operand, or `number` where only Postgres knows it. */
export type ScaleOfOperand<T> =
  T extends FixedSql<infer S> ? S : T extends Sql | string ? number : ScaleOf<T>;

/** Takes a caller's operand as SQL. */
export function toSql(operand: SqlOperand): Sql {
  if (isSql(operand)) {
    // Only for its refusal of a float.
    for (const number of numberOperands(operand)) toOperand(number);
    return operand.values.some(Fixed.isFixed) ? withCasts(operand) : operand;
  }
  if (typeof operand === "string") return new Sql([quoteName(operand)], []);
  return new Sql(["", "::numeric"], [`${toOperand(operand)}`]);
}

/** Postgres would take a bare parameter for an integer beside one, and for a float in `abs`. */
function withCasts({ strings, values }: Sql): Sql {
  const cast = (value: unknown) => (Fixed.isFixed(value) ? toSql(value) : value);
  return new Sql(strings, values.map(cast));
}

/** The JS numbers that a template does arithmetic on. */
function numberOperands({ strings, values }: Sql): unknown[] {
  return values.filter(
    (value, index) =>
      typeof value === "number" &&
      (/[-+*/%]\s*$/.test(strings[index] ?? "") || /^\s*[-+*/%]/.test(strings[index + 1] ?? "")),
  );
}

/** The scale of an operand, where it is known. */
export function scaleOf(operand: SqlOperand): number | undefined {
  if (isSql(operand) || Fixed.isFixed(operand)) return (operand as Partial<FixedSql>).scale;
  return typeof operand === "string" ? undefined : 0;
}

/** A `filter` or an `over`. Plain text is refused, since it would be bound rather than run. */
export function toClause(name: string, clause: Sql | undefined): Sql | undefined {
  if (clause === undefined || isSql(clause)) return clause;
  fail("INVALID_ARGUMENT", `${name} takes Prisma.sql\`…\`, not ${describe(clause)}.`);
}

/** Makes a statement fail where arithmetic in `sql` gives a float. */
export function withNoFloat(sql: Sql): Sql {
  return computes(sql.text)
    ? new Sql([`${NO_FLOAT}(`, ")"], [new Sql(sql.strings, sql.values)])
    : sql;
}

/**
 * Takes an operand whose exact value matters to `helper`, and refuses SQL in which Postgres would
 * round first: a quotient, a root, a cast to `numeric(p,s)` or to a float, and the like.
 */
export function toUnrounded(helper: string, operand: SqlOperand, column?: string): Sql {
  const sql = toSql(operand);
  refuseRounded(sql.text, helper, column);
  return sql;
}
