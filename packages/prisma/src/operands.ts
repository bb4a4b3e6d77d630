import { Fixed, FixedError, type ScaleOf } from "@pgfixed/core";
import { abridge, describe, fail } from "@pgfixed/core/internal";
import { quoteName } from "@pgfixed/sql";
import { toOperand } from "@pgfixed/sql/internal";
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
  if (isSql(operand)) return operand;
  if (typeof operand === "string") return new Sql([quoteName(operand)], []);
  return new Sql(["", "::numeric"], [`${toOperand(operand)}`]);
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

const QUOTED = /\be'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|(\$\w*\$).*?\1|--[^\n]*|\/\*.*?\*\//gis;

/** Refuses SQL in which Postgres would round a quotient before a check could see it. */
export function refuseDivision(sql: Sql, column: string | undefined): void {
  if (!/\/|\bavg\s*\(/i.test(sql.strings.join(" ").replace(QUOTED, " "))) return;
  throw new FixedError(
    "UNCHECKED_WRITE",
    `Postgres rounds the quotient in ${abridge(sql.text)} before exact() sees it. Use ` +
      "divide(a, b, { scale }) or avg(x, { scale }), which are exact unless given a rounding mode.",
    { column },
  );
}
