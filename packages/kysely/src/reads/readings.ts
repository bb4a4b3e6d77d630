import { Fixed, FixedError } from "@pgfixed/core";
import { abridge } from "@pgfixed/core/internal";
import { decodeRead } from "@pgfixed/sql/internal";
import { findNamed, type Named } from "../inference/names.ts";
import type { Row, Shape } from "../inference/shape.ts";
import { NUMERIC_KEY } from "./exact-json.ts";

/** How to turn what the driver gave into what the types promise. Plain data, so it can be compared. */
export type Reading =
  | NumericReading
  /** Inside JSON, a value whose type only the server knew. */
  | { readonly kind: "flagged" }
  | { readonly kind: "list"; readonly item: Reading }
  | RowReading;

interface NumericReading {
  readonly kind: "numeric";
  readonly scale: number | undefined;
  readonly column: string | undefined;
  readonly computed: boolean;
  /** A lesser scale, for the values that come with no more. */
  readonly firstScale: number | undefined;
}

export interface RowReading {
  readonly kind: "row";
  readonly fields: readonly (Named & { readonly reading: Reading | undefined })[];
  /** Whether there may be further columns. */
  readonly open: boolean;
  /** Whether two of these objects may have different keys. */
  readonly varied: boolean;
}

type Cells = Record<string, unknown>;

export function rowReading(row: Row, inJson = false): RowReading {
  const fields = row.fields.map(({ name, shape }) => ({ name, reading: readingOf(shape, inJson) }));
  return { kind: "row", fields, open: row.rest !== undefined, varied: row.varied === true };
}

/** Converts in place, since the rows are fresh from the driver. All have the keys of the first. */
export function readRows(rows: readonly unknown[], { fields }: RowReading): void {
  const objects = rows.includes(null) ? rows.filter((row) => row !== null) : rows;
  if (typeof objects[0] !== "object") return;
  for (const key of Object.keys(objects[0] as Cells)) {
    const reading = findNamed(fields, key)?.reading;
    if (reading) readColumn(objects as Cells[], key, reading);
  }
}

function readColumn(rows: readonly Cells[], key: string, reading: Reading): void {
  const scale = reading.kind === "numeric" ? reading.scale : undefined;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Cells;
    const cell = row[key];
    if (cell instanceof Fixed && (scale === undefined || cell.scale === scale)) continue;
    if (cell !== null && cell !== undefined) row[key] = read(cell, reading);
  }
}

function readingOf(shape: Shape, inJson: boolean): Reading | undefined {
  if (shape.row) {
    const row = rowReading(shape.row, true);
    return row.fields.some((field) => field.reading) ? row : undefined;
  }
  if (shape.item) {
    const item = readingOf(shape.item, true);
    return item && { kind: "list", item };
  }
  const { numeric, scale, assumed, column } = shape;
  const computed = shape.computed === true;
  const firstScale = shape.firstScale === scale ? undefined : shape.firstScale;
  if (numeric) {
    return { kind: "numeric", scale: assumed ? undefined : scale, column, computed, firstScale };
  }
  return numeric === undefined && (inJson || shape.json) ? { kind: "flagged" } : undefined;
}

function read(value: unknown, reading: Reading): unknown {
  switch (reading.kind) {
    case "numeric":
      return readNumeric(isFlagged(value) ? value[NUMERIC_KEY] : value, reading);
    case "flagged":
      if (Array.isArray(value)) return value.map((item) => read(item, reading));
      return isFlagged(value) ? decodeRead(value[NUMERIC_KEY]) : value;
    case "list":
      if (!Array.isArray(value)) return value;
      if (reading.item.kind !== "row" || reading.item.varied) {
        return value.map((item) => read(item, reading.item));
      }
      readRows(value, reading.item);
      return value;
    case "row":
      readRows([value], reading);
      return value;
  }
}

function readNumeric(value: unknown, reading: NumericReading): unknown {
  const { scale, column, computed, firstScale } = reading;
  try {
    const own = firstScale === undefined ? undefined : decodeRead(value, undefined, column);
    const first = Fixed.isFixed(own) && own.scale <= (firstScale as number);
    return decodeRead(value, first ? firstScale : scale, column);
  } catch (error) {
    // ParseJSONResultsPlugin takes the text of an empty array for an object.
    if (JSON.stringify(value) === "{}") return [];
    if (!computed || (error as FixedError).code !== "SCALE_EXCEEDED") throw error;
    throw new FixedError(
      "SCALE_EXCEEDED",
      `Kysely types this result as Fixed<${scale}>, after its first operand, but the database gave ` +
        `${abridge(`${value}`)}. Use round(value, { scale, rounding }) or exact(value, type).`,
      { column },
    );
  }
}

function isFlagged(value: unknown): value is Record<typeof NUMERIC_KEY, unknown> {
  return typeof value === "object" && value !== null && Object.hasOwn(value, NUMERIC_KEY);
}
