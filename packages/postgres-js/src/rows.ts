import type { Decoder, GuardedConnection } from "@pgfixed/guard";
import { type Column, isVersion3, type Query, type Result, type Row } from "./internals.ts";

/** Turns the NUMERIC fields of a row into `Fixed` values, in place. */
export type RowDecoder = (row: Row) => void;

export function columnsOf(result: Pick<Result, "columns" | "statement">): readonly Column[] {
  return result.columns ?? result.statement?.columns ?? [];
}

/** The decoder for rows of these columns, which are arrays if `asValues`. It may have to wait. */
export function rowDecoder(
  columns: readonly Column[],
  asValues: boolean,
  connection: GuardedConnection,
): RowDecoder | Promise<RowDecoder> {
  const make = (decoders: (Decoder | undefined)[]): RowDecoder => {
    // Of two fields with one name, a row keeps the last.
    const byKey = new Map(columns.map(({ name }, i) => [asValues ? i : name, decoders[i]]));
    const work = [...byKey].filter((entry): entry is [string | number, Decoder] => !!entry[1]);
    return (row) => {
      for (const [key, { decode }] of work) row[key] = decode(withNulls(row[key]));
    };
  };
  const decoders = connection.decoders(
    columns.map(({ name, type, table, number }) => ({
      name,
      typeOid: type,
      tableOid: table,
      columnNumber: number,
    })),
  );
  return Array.isArray(decoders) ? make(decoders) : decoders.then(make);
}

const FIRST_USER_OID = 16384;

/** A decoder that asks the catalog nothing, so that each value keeps the scale that it has. */
export function asWritten(
  result: Result,
  asValues: boolean,
  connection: GuardedConnection,
): RowDecoder {
  const columns = columnsOf(result).map(({ name, type }) => ({
    name,
    type: type < FIRST_USER_OID ? type : 0,
    table: 0,
    number: 0,
  }));
  return rowDecoder(columns, asValues, connection) as RowDecoder;
}

/** Version 3 reads a NULL in an array as the word. */
function withNulls(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  return value.map((item) => (item === "NULL" ? null : withNulls(item)));
}

/** The results of a text, which has several if it has several statements that give rows. */
export function resultsOf(result: Result | Result[]): Result[] {
  return "command" in result ? [result as Result] : (result as Result[]);
}

/** One result for a script that was sent in parts, as postgres.js would have given for the whole. */
export function joinResults(parts: (Result | Result[])[], query: Query): Result | Result[] {
  const joined: Result[] = [];
  for (const result of parts.flatMap(resultsOf)) {
    const last = joined.at(-1);
    // In version 3 only a statement with columns starts a new result.
    if (!last || result.columns || !isVersion3(query)) joined.push(result);
    else Object.assign(last, { command: result.command, count: last.count ?? result.count });
  }
  return joined.length === 1 ? (joined[0] as Result) : joined;
}
