// Turns the engine's decimal text into `Fixed`, before Prisma would make a `Decimal` of it.
import { decodeRead } from "@pgfixed/sql/internal";
import type { Model } from "./schema.ts";

type Row = Record<string, unknown>;

/** The engine's answer to a raw query. */
export interface RawResponse {
  readonly columns: string[];
  readonly types: string[];
  readonly rows: unknown[][];
}

const AGGREGATES = ["_sum", "_min", "_max"];

/** Decodes a record or a list of records, with their relations. */
export function decodeRecords(result: unknown, model: Model): unknown {
  if (Array.isArray(result)) return result.map((record) => decodeRecords(record, model));
  if (typeof result !== "object" || result === null) return result;
  // Prisma batches lookups, so another client's call may be given the very same objects.
  const record: Row = { ...result };
  for (const { field, scale, name, trimmed } of model.decimals.values()) {
    if (!Object.hasOwn(record, field)) continue;
    const text = untag(record[field]);
    record[field] = decodeRead(trimmed ? trim(text) : text, scale, name);
  }
  for (const { field, model: related } of model.relations.values()) {
    if (Object.hasOwn(record, field)) record[field] = decodeRecords(record[field], related);
  }
  return record;
}

/** Decodes the result of `aggregate` or of `groupBy`. */
export function decodeAggregates(result: unknown, model: Model): unknown {
  if (Array.isArray(result)) return result.map((group) => decodeAggregates(group, model));
  const group = decodeRecords(result, model) as Row;
  for (const key of AGGREGATES) if (group[key]) group[key] = decodeRecords(group[key], model);
  return group;
}

/** Decodes the numeric columns of a raw query, each value at the scale that Postgres gave it. */
export function decodeRaw(response: unknown): RawResponse {
  const { columns, types, rows } = response as RawResponse;
  const decoded = types.map((type, index) => {
    if (type !== "decimal" && type !== "decimal-array") return type;
    for (const row of rows) row[index] = decodeRead(row[index], undefined, columns[index]);
    // Prisma passes on the values of a type that it does not know.
    return "unknown";
  });
  return { columns, types: decoded, rows };
}

/** The text in the engine's `{ $type: "Decimal", value }`, or in each of a list. */
export function untag(tagged: unknown): unknown {
  return Array.isArray(tagged) ? tagged.map(untag) : (tagged as { value: unknown } | null)?.value;
}

/** Decimal text, or each of a list, with no zero at the end of its decimals. */
export function trim(text: unknown): unknown {
  if (Array.isArray(text)) return text.map(trim);
  return typeof text === "string" && text.includes(".") ? text.replace(/\.?0*$/, "") : text;
}
