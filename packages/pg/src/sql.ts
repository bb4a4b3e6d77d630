import { Fixed, fixed } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { quoteName } from "@pgfixed/sql";

/**
 * A piece of SQL to put in a statement's text. `T` is what it is read as.
 *
 * ```ts
 * const mean: Sql<Fixed<2> | null> = avg("amount", { scale: 2, rounding: "halfEven" });
 * console.log(`select ${mean} from entry`);
 * ```
 */
export interface Sql<T = unknown> {
  readonly sql: string;
  /** For types only: `typeof mean.$type`. */
  readonly $type: T;
  toString(): string;
}

/**
 * What a helper works on. A string is always the name of a column, and never SQL or a number.
 *
 * ```ts
 * const operands: SqlOperand[] = ["amount", column("e", "amount"), sql`$1`, fixed("1.5"), 12];
 * ```
 */
export type SqlOperand = string | Sql | Fixed | bigint | number;

// A mark that JSON cannot carry, so that an object from a request cannot pass for SQL.
const EXPRESSION = Symbol.for("pgfixed.pg.Expression");

class Expression<T> implements Sql<T> {
  declare readonly $type: T;
  readonly sql: string;

  constructor(text: string) {
    this.sql = text;
  }

  toString(): string {
    return this.sql;
  }
}

Object.defineProperty(Expression.prototype, EXPRESSION, { value: true });

function isExpression(value: unknown): value is Sql {
  return EXPRESSION in Object(value);
}

/**
 * SQL as you write it, `$1` included. What is interpolated is an operand, so a string is quoted.
 *
 * ```ts
 * exact(sql`balance * $1`, numeric(19, 2));
 * ```
 */
export function sql<T = unknown>(strings: TemplateStringsArray, ...operands: SqlOperand[]): Sql<T> {
  if (!Array.isArray(strings?.raw)) {
    fail(
      "INVALID_ARGUMENT",
      `sql is a template tag, as in sql\`a * b\`. It got ${describe(strings)}.`,
    );
  }
  return expression(
    strings.reduce((text, next, i) => text + print(operands[i - 1] as SqlOperand) + next),
  );
}

/**
 * A column's name after that of its table, and of its schema if need be. Each part is quoted.
 *
 * ```ts
 * sum(column("e", "amount")); // "e"."amount"
 * ```
 */
export function column(...path: [string, ...string[]]): Sql {
  return expression(path.map(quoteName).join("."));
}

export function expression<T>(text: string): Sql<T> {
  return new Expression(text);
}

export function print(operand: SqlOperand): string {
  if (typeof operand === "string") return quoteName(operand);
  if (isExpression(operand)) return operand.sql;
  if (typeof operand !== "number" && typeof operand !== "bigint" && !Fixed.isFixed(operand)) {
    fail(
      "INVALID_ARGUMENT",
      `Expected a column's name, sql\`…\` or a number, not ${describe(operand)}.`,
    );
  }
  const value = fixed(operand);
  // After a minus sign, another would start a comment.
  return value.isNegative() ? `(${value})` : `${value}`;
}
