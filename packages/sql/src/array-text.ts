import { describe, fail } from "@pgfixed/core/internal";

/** An array of any depth, with NULLs. */
export type Nested<T> = (T | null | Nested<T>)[];

const MAX_DIMENSIONS = 6;

/** Reads the text of a Postgres array of numbers, such as `{{1.10,NULL},{2,3}}`. */
export function parseArrayText<T>(text: string, element: (text: string) => T): Nested<T> {
  // Bounds such as `[0:1]=` say where the indexes start, which a JS array cannot keep.
  const body = text.replace(/^\s*(?:\[[-+\d:]+\]\s*)+=/, "");
  const token = /\s*(?:([{},])|"([^"\\]*)"|([^{},"\\\s]+))\s*/y;
  const next = (): RegExpExecArray => token.exec(body) ?? malformed(text);

  function items(depth: number): Nested<T> {
    if (depth > MAX_DIMENSIONS) tooDeep();
    const list: Nested<T> = [];
    for (;;) {
      const [, mark, quoted, bare] = next();
      if (mark === "}" && list.length === 0) return list;
      if (mark === "{") list.push(items(depth + 1));
      else if (mark) malformed(text);
      else list.push(bare?.toUpperCase() === "NULL" ? null : element((bare ?? quoted) as string));
      const after = next()[1];
      if (after === "}") return list;
      if (after !== ",") malformed(text);
    }
  }

  const list = next()[1] === "{" ? items(1) : malformed(text);
  return token.lastIndex === body.length ? list : malformed(text);
}

/** Writes an array of any depth as Postgres array text. `element` must give plain digits. */
export function printArrayText(
  list: readonly unknown[],
  element: (value: unknown) => string,
  depth = 1,
): string {
  if (depth > MAX_DIMENSIONS) tooDeep();
  const items = Array.from(list, (item) => {
    if (item === null || item === undefined) return "NULL";
    return Array.isArray(item) ? printArrayText(item, element, depth + 1) : element(item);
  });
  return `{${items.join(",")}}`;
}

/** Whether text is that of an array rather than of a number. */
export function isArrayText(text: string): boolean {
  const first = text.trimStart()[0];
  return first === "{" || first === "[";
}

function malformed(text: string): never {
  // node-postgres sends an object as JSON, which also starts with a brace.
  if (/^\{"\w*":/.test(text)) {
    fail(
      "INVALID_DECIMAL",
      `${describe(text)} is an object, not a decimal. For Money, pass its .amount.`,
    );
  }
  fail("INVALID_DECIMAL", `${describe(text)} is not an array of decimals, such as "{1.50,NULL}".`);
}

function tooDeep(): never {
  fail("LIMIT_EXCEEDED", `A Postgres array has at most ${MAX_DIMENSIONS} dimensions.`);
}
