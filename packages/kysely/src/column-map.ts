import type { Numeric } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { type NumericColumn, valueScale } from "@pgfixed/sql/internal";
import { findNamed, fold, type Named } from "./inference/names.ts";
import { type Field, OTHER_COLUMN, type Row, typeShape } from "./inference/shape.ts";

/**
 * The NUMERIC columns of each table, keyed `table` or `schema.table`. An array column has its
 * element's type.
 *
 * ```ts
 * const columns = { entry: { amount: numeric(19, 2) } } satisfies FixedMap;
 * ```
 */
export type FixedMap = Readonly<Record<string, Readonly<Record<string, Numeric>>>>;

export interface Table extends Row, Named {
  readonly fields: readonly (Field & { readonly column: NumericColumn })[];
  /** The folded names of `fields`, which rule out the other columns at once. */
  readonly folded: ReadonlySet<string>;
}

/** Finds the mapped table behind a name in a query. */
export class ColumnMap {
  /** Each table under its whole key, and under the part after its schema. */
  readonly #candidates = new Map<string, Table[]>();
  /** Whether two of its tables have one name, in different schemas. */
  readonly hasNamesakes: boolean;

  constructor(map: FixedMap) {
    for (const [key, columns] of entries(map, "FixedPlugin's map")) {
      const table = toTable(key, columns);
      for (const name of new Set([key, withoutSchema(key)].map(fold))) {
        this.#candidates.set(name, [...(this.#candidates.get(name) ?? []), table]);
      }
    }
    this.hasNamesakes = [...this.#candidates.values()].some((tables) => tables.length > 1);
  }

  /** The table at `[name]` or `[schema, name]`. A key with no schema stands for every schema. */
  find(path: readonly string[]): Table | undefined {
    const name = path.at(-1) ?? "";
    const tables = this.#candidates.get(fold(name)) ?? [];
    if (path.length > 1) {
      const key = path.slice(-2).join(".");
      return findNamed(this.#candidates.get(fold(key)) ?? [], key) ?? findNamed(tables, name);
    }
    const table = findNamed(tables, name) ?? findNamed(tables, `public.${name}`);
    if (table || tables.length < 2) return table ?? tables[0];
    const keys = tables.map((each) => each.name).join(" or ");
    fail("INVALID_ARGUMENT", `${name} could be ${keys}. Name its schema, or use withSchema.`);
  }

  /** Whether the schema decides which of the map's tables this name stands for. */
  dependsOnSchema(name: string): boolean {
    return (this.#candidates.get(fold(name))?.length ?? 0) > 1;
  }

  /** Whether SQL that could not be read may name a mapped table. */
  isNamedIn(sql: string): boolean {
    const words = wordsOf(fold(sql));
    // Postgres lets a name be spelt with escapes, as in U&"entry".
    return (
      /u&"/i.test(sql) || [...this.#candidates.keys()].some((name) => words.includes(wordsOf(name)))
    );
  }
}

function wordsOf(text: string): string {
  return ` ${text} `.replace(/[^\p{L}\p{N}]+/gu, " ");
}

export function columnOf(table: Table, name: string | undefined): NumericColumn | undefined {
  if (name === undefined || !table.folded.has(fold(name))) return undefined;
  return findNamed(table.fields, name)?.column;
}

function toTable(key: string, columns: FixedMap[string]): Table {
  const fields = entries(columns, `The entry for ${key}`).map(([name, type]) => {
    const column = { name: `${key}.${name}`, type };
    if (typeof type?.from !== "function") {
      fail(
        "INVALID_ARGUMENT",
        `${column.name} needs a type, such as numeric(19, 2), not ${describe(type)}.`,
      );
    }
    const shape = { ...typeShape(valueScale(type)), column: column.name };
    return { name, column, shape, declared: true };
  });
  const folded = new Set(fields.map(({ name }) => fold(name)));
  return { name: key, fields, folded, rest: OTHER_COLUMN };
}

function entries<T>(record: Readonly<Record<string, T>>, what: string): [string, T][] {
  if (Object.prototype.toString.call(record) === "[object Object]") return Object.entries(record);
  const example = "{ entry: { amount: numeric(19, 2) } }";
  fail("INVALID_ARGUMENT", `${what} must be an object, as in ${example}, not ${describe(record)}.`);
}

function withoutSchema(key: string): string {
  return key.slice(key.indexOf(".") + 1);
}
