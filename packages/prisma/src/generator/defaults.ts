import { encodeWrite, type NumericColumn } from "@pgfixed/sql/internal";
import type { DMMF } from "@prisma/generator-helper";

/**
 * Refuses a default that its column would round. Prisma writes it where no extension sees it. The
 * digits come from the schema's text, since a generator is given the default as a float.
 */
export function checkDefault(
  source: string,
  model: DMMF.Model,
  field: DMMF.Field,
  column: NumericColumn,
): void {
  if (![field.default].flat().some((value) => typeof value !== "object" && value !== undefined)) {
    return;
  }
  const block = `^\\s*(?:model|view)\\s+${model.name}\\s*\\{[^]*?`;
  const line = `^\\s*${field.name}\\s+Decimal(?:"(?:[^"\\\\]|\\\\.)*"|[^"\\n])*?`;
  const literal = new RegExp(`${block}${line}@default\\s*\\(([^)]*)\\)`, "m").exec(source)?.[1];
  for (const digits of literal?.match(/[-+]?[\d.]+(?:e[-+]?\d+)?/gi) ?? []) {
    encodeWrite(digits, column);
  }
}
