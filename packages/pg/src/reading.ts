import { fixed } from "@pgfixed/core";
import { NUMERIC_ARRAY_OID, NUMERIC_OID, parseArrayText } from "@pgfixed/sql/internal";
import { decoder, decoderOf, isNumeric, mayBeDomainArray, mayBeStrict } from "./fields.ts";
import type { TypeParsers } from "./fixed-types.ts";
import type { Line } from "./guarded-client.ts";
import type { Field, QueryConfig, Result } from "./pg-internals.ts";

const ARRAY_TEXT = /^(?:\{|\[[-\d:[\]]+=)/;

/**
 * The parsers of one query. They are not told the column, so what depends on it waits for the
 * result: a strict column's scale, an array of a domain, and the name in an error.
 */
export class Reading implements TypeParsers {
  readonly #line: Line;
  readonly #config: QueryConfig;
  #failed = false;

  constructor(line: Line, config: QueryConfig) {
    this.#line = line;
    this.#config = config;
  }

  getTypeParser(oid: number, format?: "text" | "binary"): (value: never) => unknown {
    if (oid !== NUMERIC_OID && oid !== NUMERIC_ARRAY_OID) {
      return this.#line.client.getTypeParser(oid, format);
    }
    return format === "binary" ? String : (text: string) => this.parse(oid, text);
  }

  parse(oid: number, text: string): unknown {
    try {
      return oid === NUMERIC_OID ? fixed(text) : parseArrayText(text, (item) => fixed(item));
    } catch {
      // The text stays, to fail again in `complete`.
      this.#failed = true;
      return text;
    }
  }

  /** Does the rest, in place. Gives `undefined` where nothing is left, as is usual. */
  complete(results: Result | Result[]): Promise<void> | undefined {
    const work: [Result, Field, string | number][] = [];
    for (const result of Array.isArray(results) ? results : [results]) {
      if (result.rows.length === 0) continue;
      result.fields.forEach((field, index) => {
        const key = this.#config.rowMode === "array" ? index : field.name;
        if (!this.#isUnfinished(field, result.rows, key)) return;
        // Of two fields with one name, a row keeps the last.
        const shadowed = result.fields.slice(index + 1).some(({ name }) => name === key);
        if (!shadowed) work.push([result, field, key]);
      });
    }
    return work.length > 0 ? this.#decode(work) : undefined;
  }

  #isUnfinished(field: Field, rows: Result["rows"], key: string | number): boolean {
    if (field.format === "binary") return isNumeric(field) || mayBeDomainArray(field);
    // A query that brings its own parsers, as an ORM's does, gets just what they give.
    if (this.#config.types) return false;
    if (isNumeric(field)) return this.#failed || mayBeStrict(field);
    if (!mayBeDomainArray(field)) return false;
    const sample = rows.find((row) => row[key] !== null)?.[key];
    return typeof sample === "string" && ARRAY_TEXT.test(sample);
  }

  async #decode(work: readonly [Result, Field, string | number][]): Promise<void> {
    for (const [{ rows }, field, key] of work) {
      const decode = await decoderOf(field, this.#line.session).catch((error) => {
        // Only the name was wanted, and the statement's own failure matters more.
        if (isNumeric(field) && !mayBeStrict(field)) return decoder(field);
        throw error;
      });
      if (!decode) continue;
      for (const row of rows) if (row[key] !== null) row[key] = decode(row[key]);
    }
  }
}
