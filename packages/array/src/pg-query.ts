// The one use of node-postgres's internals. Its own `Query` makes an object for each row, so this
// replaces the two methods through which a client hands rows to a query, as pg-cursor does.
// test/postgres.test.ts fails if they change.

import { FixedError, fixed, type RoundingMode } from "@pgfixed/core";
import { checkMode, checkScale, fail, parse, type Units, units } from "@pgfixed/core/internal";
import { naming } from "@pgfixed/sql/internal";
import { type Grid, located, toValue } from "./grid.ts";
import { StoreBuilder } from "./store.ts";

/**
 * A node-postgres `Pool` or `Client`, with or without `withFixed`.
 *
 * ```ts
 * import pg from "pg";
 * const db: Queryable = new pg.Pool();
 * ```
 */
export interface Queryable {
  query(text: string): Promise<unknown>;
}

/**
 * A statement that selects one column, as text or with its parameters.
 *
 * ```ts
 * const query: ColumnQuery = { text: "select amount from entry where id > $1", values: [7] };
 * ```
 */
export type ColumnQuery =
  string | { readonly text: string; readonly values?: readonly unknown[] | undefined };

interface Field {
  readonly name: string;
  readonly dataTypeID: number;
  readonly format: string;
}

interface Submittable {
  handleRowDescription(message: { fields: Field[] }): void;
  handleDataRow(message: { fields: (string | null)[] }): void;
}

interface Driver {
  /** A pool's class of client. */
  readonly Client?: Driver["constructor"];
  readonly constructor: { readonly Query?: new (config: object) => Submittable };
  query(query: Submittable, done: (error: unknown) => void): unknown;
}

const FLOAT_OIDS = [700, 701];

/** The one column of a query as a vector. Each row's text goes straight into the typed array. */
export async function fromQuery(
  db: Queryable,
  query: ColumnQuery,
  scale: number,
  mode?: RoundingMode,
): Promise<Grid> {
  const to = checkScale(scale);
  checkMode(mode);
  const driver = db as unknown as Driver;
  const Query = (driver?.Client ?? driver?.constructor)?.Query;
  if (typeof Query?.prototype?.handleDataRow !== "function") {
    fail("INVALID_ARGUMENT", "fromQuery takes a Pool or a Client of pg, and not of pg-native.");
  }
  const { text, values } = typeof query === "string" ? { text: query, values: [] } : { ...query };
  if (typeof text !== "string") {
    fail("INVALID_ARGUMENT", "fromQuery takes a query as text, or as { text, values }.");
  }
  const builder = new StoreBuilder();
  const atScale = (value: Units, from: number): Units | undefined =>
    units.rescale(value, from, to, mode);
  let column: string | undefined;
  let failure: unknown;

  // An error thrown in a handler would end the process, so it waits until the rows have passed.
  const submitted = new Query({ text, values, queryMode: "extended" });
  submitted.handleRowDescription = ({ fields }) => {
    try {
      column = checkFields(fields).name;
    } catch (error) {
      failure = error;
    }
  };
  submitted.handleDataRow = ({ fields }) => {
    if (failure) return;
    try {
      const digits = fields[0];
      const value = typeof digits === "string" ? parse(digits, atScale) : undefined;
      builder.push(value ?? fixed(toValue(digits), to)._units);
    } catch (error) {
      failure = naming(column, located(`Row ${builder.length + 1}`, error));
    }
  };
  await new Promise<void>((resolve, reject) => {
    driver.query(submitted, (error) => (error ? reject(error) : resolve()));
  });
  if (failure) throw failure;
  if (column === undefined) checkFields([]);
  return { shape: [builder.length], scale: to, _store: builder.finish() };
}

function checkFields(fields: readonly Field[]): Field {
  const [field] = fields;
  if (!field || fields.length > 1) {
    fail("INVALID_ARGUMENT", `fromQuery needs a query with one column, not ${fields.length}.`);
  }
  const refuse = (message: string): never => {
    throw new FixedError("LOSSY_SOURCE", `${field.name} ${message}`, { column: field.name });
  };
  if (field.format === "binary")
    refuse("is in pg's binary mode, which corrupts it. Turn that off.");
  if (FLOAT_OIDS.includes(field.dataTypeID)) {
    refuse("is a float, so digits may be lost already. To accept that, select x::text::numeric.");
  }
  return field;
}
