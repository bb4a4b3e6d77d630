import { Fixed, type ScaleOf } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { piecesOf, readOperand } from "@pgfixed/guard/internal";
import { quoteName } from "@pgfixed/sql";
import { toOperand } from "@pgfixed/sql/internal";
import { Sql } from "@prisma/client/runtime/client";
import { type FixedSql, flatten, isSql } from "./expression.ts";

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
export function toSql(given: SqlOperand): Sql {
  const operand = isSql(given) ? flatten(given) : given;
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

/** An operand that Postgres does not round before `helper` sees it, and how the helper must write it. */
export function read(helper: string, operand: SqlOperand, column?: string): [Sql, once: boolean] {
  const given = toSql(operand);
  const { text, values } = given;
  const { changes, once } = readOperand(text, { helper, column, values });
  if (changes.length === 0) return [given, once];

  // Where each value's `$1` starts in `text`.
  let at = 0;
  const places = values.map((_, index) => {
    const start = at + (given.strings[index] as string).length;
    at = start + `$${index + 1}`.length;
    return { start, end: at };
  });
  const strings = [""];
  const bound: unknown[] = [];
  for (const piece of piecesOf(text, changes)) {
    let rest = piece;
    for (const [index, { start, end }] of places.entries()) {
      if (typeof rest === "string" || start < rest.start || end > rest.end) continue;
      strings.push(strings.pop() + text.slice(rest.start, start), "");
      bound.push(values[index]);
      rest = { start: end, end: rest.end };
    }
    strings.push(
      strings.pop() + (typeof rest === "string" ? rest : text.slice(rest.start, rest.end)),
    );
  }
  return [new Sql(strings, bound), once];
}

export function toUnrounded(helper: string, operand: SqlOperand): Sql {
  return read(helper, operand)[0];
}
