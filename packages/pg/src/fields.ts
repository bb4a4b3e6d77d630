import type { Decoder, GuardedConnection } from "@pgfixed/guard";
import { NUMERIC_ARRAY_OID, NUMERIC_OID, naming } from "@pgfixed/sql/internal";
import { binaryRefusal, parseArray, parseValue } from "./fixed-types.ts";
import type { Field, Parser } from "./internals/shapes.ts";

/** Turns a field's text, or what a parser made of it, into its final value. */
export type Decode = (raw: unknown) => unknown;

const FIRST_USER_OID = 16384;

/** Whether a text could give rows with NUMERIC values from a table. It errs toward yes. */
export function mayReturnRows(text: string): boolean {
  return /\b(?:select|returning|fetch|table|execute|call)\b/i.test(text);
}

export function isNumeric({ dataTypeID }: Pick<Field, "dataTypeID">): boolean {
  return dataTypeID === NUMERIC_OID || dataTypeID === NUMERIC_ARRAY_OID;
}

/** A strict column is described as bare `numeric`, and keeps each value's scale as written. */
export function mayBeStrict(field: Field): boolean {
  return isNumeric(field) && field.dataTypeModifier < 0 && field.tableID !== 0;
}

/** A domain is described as its base type, but an array of one as a type of its own. */
export function mayBeDomainArray(field: Field): boolean {
  return field.dataTypeID >= FIRST_USER_OID;
}

/** The guard's decoder for each field that holds NUMERIC values. */
export async function decodersOf(
  fields: readonly Field[],
  connection: GuardedConnection,
): Promise<(Decoder | undefined)[]> {
  return connection.decoders(
    fields.map((field) => ({
      name: field.name,
      typeOid: field.dataTypeID,
      tableOid: field.tableID,
      columnNumber: field.columnID,
      typmod: field.dataTypeModifier,
    })),
  );
}

/** How to read a field in the format that it came in. */
export function decodeAs({ format }: Field, { column, decode }: Decoder): Decode {
  if (format !== "binary") return decode;
  return () => {
    throw naming(column, binaryRefusal());
  };
}

/** Chooses the parser of each field of a query object, given the fields that it is going to have. */
export async function planParsers(
  fields: readonly Field[],
  connection: GuardedConnection,
): Promise<(field: Field) => Parser | undefined> {
  const keyOf = (field: Field) =>
    `${field.tableID} ${field.columnID} ${field.dataTypeID} ${field.name}`;
  const decoders = await decodersOf(fields, connection);
  const planned = new Map(fields.map((field, index) => [keyOf(field), decoders[index]]));
  return (field) => {
    const decoder = planned.get(keyOf(field)) ?? (isNumeric(field) && asWritten(field));
    return decoder ? decodeAs(field, decoder) : undefined;
  };
}

/** For a field that was not described beforehand, as in a text of several statements. */
function asWritten({ name, dataTypeID }: Field): Decoder {
  const parse = dataTypeID === NUMERIC_OID ? parseValue : parseArray;
  const decode = (raw: unknown): unknown => {
    try {
      return parse(raw as string);
    } catch (error) {
      throw naming(name, error);
    }
  };
  return { column: name, decode };
}
