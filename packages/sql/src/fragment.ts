import { pinned } from "./catalog-sql.ts";

/**
 * SQL text with an adapter's own expressions in it, laid out like a tagged template: `strings` has
 * one more item than `operands`. Each operand stands in parentheses, and may appear several times.
 *
 * ```ts
 * const { strings, operands } = sum({ column: "amount" });
 * ```
 */
export interface Fragment<T> {
  readonly strings: readonly string[];
  readonly operands: readonly T[];
}

/** Text that is already safe SQL. */
export function text(sql: string): Fragment<never> {
  return { strings: [sql], operands: [] };
}

/** One of the adapter's expressions. */
export function operand<T>(expression: T): Fragment<T> {
  return { strings: ["(", ")"], operands: [expression] };
}

/** Joins fragments. A string or a number in the template is taken as SQL, and its names are `pinned`. */
export function sql<T>(
  template: TemplateStringsArray,
  ...parts: (Fragment<T> | string | number)[]
): Fragment<T> {
  const texts = pinned(template);
  const strings = [texts[0] as string];
  const operands: T[] = [];
  parts.forEach((part, index) => {
    const fragment = typeof part === "object" ? part : text(`${part}`);
    strings.push(`${strings.pop()}${fragment.strings[0]}`, ...fragment.strings.slice(1));
    strings.push(`${strings.pop()}${texts[index + 1]}`);
    operands.push(...fragment.operands);
  });
  return { strings, operands };
}

/**
 * A fragment as plain text, with `print` giving the SQL of each operand.
 *
 * ```ts
 * render(sum("amount"), quoteName);
 * ```
 */
export function render<T>(fragment: Fragment<T>, print: (operand: T) => string): string {
  return fragment.strings.reduce(
    (sql, next, index) => sql + print(fragment.operands[index - 1] as T) + next,
  );
}

/** The longest operand that a helper writes out several times. Nesting would multiply a longer one. */
export const MAX_REPEATED = 300;

/** Whether an operand is text, and too long to repeat. */
export function isLong(operand: unknown): boolean {
  return typeof operand === "string" && operand.length > MAX_REPEATED;
}
