import { describe, fail } from "@pgfixed/core/internal";

const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const FIELD = new RegExp(String.raw`((?:${QUOTED}|\\.|[^"\\,)])*)[,)]`, "gsy");
const ELEMENT = new RegExp(String.raw`${QUOTED}|(?:\\.|[^"\\{},\s])(?:\\.|[^"\\{},])*`, "gs");

/** The text of one field in each composite of a value: `(1.50,EUR)`, or an array of such. */
export function fieldTexts(value: unknown, [position, ...deeper]: readonly number[]): unknown[] {
  if (position === undefined || value === null || value === undefined) return [value];
  const again = (item: unknown) => fieldTexts(item, [position, ...deeper]);
  if (Array.isArray(value)) return value.flatMap(again);
  const text = typeof value === "string" ? value.trim() : "";
  if (/^[[{]/.test(text)) {
    const elements = text.slice(text.indexOf("{")).match(ELEMENT) ?? [];
    return elements
      .filter((item) => !/^null\s*$/i.test(item))
      .flatMap((item) => again(unquote(item)));
  }
  if (text[0] !== "(") {
    fail("INVALID_DECIMAL", `${describe(value)} is not a composite value, such as "(1.50,EUR)".`);
  }
  const field = [...text.slice(1).matchAll(FIELD)][position]?.[1];
  return fieldTexts(field ? unquote(field) : null, deeper);
}

function unquote(text: string): string {
  let quoted = false;
  return text.replace(/\\(.)|""?/gs, (mark, escaped?: string) => {
    if (mark === '"') quoted = !quoted;
    return escaped ?? (mark === '""' && quoted ? '"' : "");
  });
}

/** The bounds in the text of a range, such as `[1.50,2)`, or in that of a multirange or an array. */
export function boundTexts(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(boundTexts);
  if (value === null || value === undefined) return [];
  if (typeof value !== "string") {
    fail("INVALID_DECIMAL", `${describe(value)} is not a range, such as "[1.50,2.00)".`);
  }
  const parts = value.replace(/["\\]/g, "").split(/[\s,()[\]{}]+/);
  return parts.filter((part) => !/^(?:|empty|null)$/i.test(part));
}
