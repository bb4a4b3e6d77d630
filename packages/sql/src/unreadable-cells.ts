// pg-cursor does not catch a parser's error, which then ends the process. So in a cursor a value
// that cannot be read, such as NaN, is given as an object that throws that error at any use.
import { sharedState } from "@pgfixed/core/internal";

const cells = sharedState("unreadableCells", () => ({
  errors: new WeakMap<object, unknown>(),
  any: false,
}));

/** What to give in place of a value, where `error` cannot be thrown. */
export function unreadableCell(error: unknown): object {
  const refuse = (): never => {
    throw error;
  };
  const cell = new Proxy({}, { get: refuse, ownKeys: refuse });
  cells.errors.set(cell, error);
  cells.any = true;
  return cell;
}

/** The first such cell in `rows`. It costs nothing until one has been made. */
export function findUnreadable(
  rows: readonly object[],
): { key: string; error: unknown } | undefined {
  if (!cells.any) return undefined;
  for (const row of rows) {
    for (const [key, cell] of Object.entries(row)) {
      if (cells.errors.has(cell)) return { key, error: cells.errors.get(cell) };
    }
  }
  return undefined;
}
