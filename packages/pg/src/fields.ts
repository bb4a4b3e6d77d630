import type { GuardedSession } from "@pgfixed/sql/guard";
import {
  decodeRead,
  NUMERIC_ARRAY_OID,
  NUMERIC_OID,
  naming,
  valueScale,
} from "@pgfixed/sql/internal";
import { binaryRefusal } from "./fixed-types.ts";
import type { Field } from "./pg-internals.ts";

/** Turns a field's text, or what a parser made of it, into its final value. */
export type Decoder = (raw: unknown) => unknown;

const FIRST_USER_OID = 16384;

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

/** How to read a field, going by the catalog; `undefined` where it holds no NUMERIC values. */
export async function decoderOf(
  field: Field,
  session: GuardedSession,
): Promise<Decoder | undefined> {
  if (!isNumeric(field) && !mayBeDomainArray(field)) return undefined;
  const column =
    field.tableID === 0 ? undefined : await session.column(field.tableID, field.columnID);
  const type = isNumeric(field) ? column : (column ?? (await session.type(field.dataTypeID)));
  if (!isNumeric(field) && !type?.numeric) return undefined;
  // The description is newer than what is remembered of the column, so a scale there stands.
  const scale =
    type?.strict && type.numeric && field.dataTypeModifier < 0
      ? valueScale(type.numeric)
      : undefined;
  return decoder(field, scale, column && `${column.table}.${column.name}`);
}

export function decoder(field: Field, scale?: number, name: string = field.name): Decoder {
  if (field.format !== "binary") return (raw) => decodeRead(raw, scale, name);
  return () => {
    throw naming(name, binaryRefusal());
  };
}
