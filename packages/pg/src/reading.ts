import { NUMERIC_ARRAY_OID, NUMERIC_OID } from "@pgfixed/sql/internal";
import { decodeAs, decodersOf, isNumeric, mayBeDomainArray, mayBeStrict } from "./fields.ts";
import { parseArray, parseValue, type TypeParsers } from "./fixed-types.ts";
import type { GuardedClient } from "./guarded-client.ts";
import type { Field, Result, Submittable } from "./internals/shapes.ts";

const ARRAY_TEXT = /^(?:\{|\[[-\d:[\]]+=)/;

/**
 * The parsers of one query. They are not told the column, so what depends on it waits for the
 * result: a strict column's scale, an array of a domain, and the name in an error.
 */
export class Reading implements TypeParsers {
  readonly #owner: GuardedClient;
  readonly #query: Submittable;
  readonly #ownParsers: boolean;
  #failed = false;

  /** Becomes the parsers of `query`, unless that has its own. */
  constructor(owner: GuardedClient, query: Submittable, ownParsers: boolean) {
    this.#owner = owner;
    this.#query = query;
    this.#ownParsers = ownParsers;
    if (ownParsers) return;
    (query._result as Result)._types = this;
    // pg 8.11 takes the parsers of a second statement from here.
    query.types = this;
  }

  getTypeParser(oid: number, format?: "text" | "binary"): (value: never) => unknown {
    if (oid !== NUMERIC_OID && oid !== NUMERIC_ARRAY_OID) {
      return this.#owner.client._types.getTypeParser(oid, format);
    }
    if (format === "binary") return String;
    const parse = oid === NUMERIC_OID ? parseValue : parseArray;
    return (text: string) => {
      try {
        return parse(text);
      } catch {
        // The text stays, to fail again in `complete`.
        this.#failed = true;
        return text;
      }
    };
  }

  /** Does the rest, in place. Gives `undefined` where nothing is left, as is usual. */
  complete(): Promise<void> | undefined {
    const results = this.#query._results ?? [];
    const work: [Result, Field, string | number][] = [];
    for (const result of Array.isArray(results) ? results : [results]) {
      if (result.rows.length === 0) continue;
      result.fields.forEach((field, index) => {
        const key = result.rowAsArray ? index : field.name;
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
    if (this.#ownParsers) return false;
    if (isNumeric(field)) return this.#failed || mayBeStrict(field);
    if (!mayBeDomainArray(field)) return false;
    const sample = rows.find((row) => row[key] !== null)?.[key];
    return typeof sample === "string" && ARRAY_TEXT.test(sample);
  }

  async #decode(work: readonly [Result, Field, string | number][]): Promise<void> {
    const fields = work.map(([, field]) => field);
    const decoders = await decodersOf(fields, this.#owner.connection);
    work.forEach(([{ rows }, field, key], index) => {
      const decoder = decoders[index];
      if (!decoder) return;
      const decode = decodeAs(field, decoder);
      for (const row of rows) if (row[key] !== null) row[key] = decode(row[key]);
    });
  }
}
