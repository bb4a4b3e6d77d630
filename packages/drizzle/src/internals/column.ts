// Uses a builder's `build` and a column's `postBuild`, because `customType` tells its callbacks
// neither the column's name nor whether a value is a write or a filter's operand, and because
// Drizzle's own array mapping reads NULL as text.
import { type BoundedNumeric, Fixed, type Numeric } from "@pgfixed/core";
import { decodeRead, encodeWrite, type NumericColumn, valueScale } from "@pgfixed/sql/internal";
import { type Column, getTableName, isSQLWrapper, type SQL, sql, type Table } from "drizzle-orm";
import { customType, pgTable } from "drizzle-orm/pg-core";
import { encodeForColumn } from "../recording.ts";
import { addStrictCheck } from "./strict-check.ts";

/** What a Fixed column, or the result of a helper, holds. */
export interface Contents {
  /** The scale of the values read; `undefined` where each keeps its own. */
  readonly scale: number | undefined;
  /** The column's name as `table.column`, and its type. A helper's result has neither. */
  readonly name?: string;
  readonly type?: Numeric;
  readonly array?: boolean;
  /** Whether it is declared as a bare `numeric` with a check. `pgfixed check --schema` reads this. */
  readonly strict?: boolean;
}

interface Declared {
  readonly type: Numeric;
  readonly strict: boolean;
}

interface Builder {
  build(table: Table): BuiltColumn;
  array(...size: unknown[]): Builder;
}

interface BuiltColumn {
  readonly name: string;
  readonly default: unknown;
  readonly generated?: { as: unknown };
  /** Only in Drizzle 1, as is `toBuilder`. */
  readonly dimensions?: number;
  toBuilder?(overrides: unknown): Builder;
  getSQLType(): string;
}

// A property, not a WeakMap: Drizzle puts a column in a proxy to alias it.
const CONTENTS = Symbol.for("pgfixed.drizzle.contents");

/** What `column` holds, if it is a Fixed column or a helper's decoder. */
export function contentsOf(column: unknown): Contents | undefined {
  return (column as { [CONTENTS]?: Contents } | undefined)?.[CONTENTS];
}

/** The builder of a Fixed column. `onBuild` is told of the table that it becomes part of. */
export function columnBuilder(
  name: string,
  declared: Declared,
  sqlType: string,
  onBuild: (table: Table) => void,
): unknown {
  const builder = plainBuilder(name, sqlType);
  const { build } = builder;
  builder.build = (table) => {
    onBuild(table);
    return build.call(builder, table);
  };
  return withCodec(builder, declared);
}

/** A decoder for `mapWith`. Drizzle 1 keeps a value out of JSON's floats only if this is a column. */
export function resultDecoder(scale: number | undefined): Column {
  const { value } = pgTable("result", { value: plainBuilder("value", "numeric") as never });
  return Object.assign(value as Column, {
    [CONTENTS]: { scale },
    mapFromDriverValue: (raw: unknown) => decodeRead(raw, scale),
  });
}

/** `value` as text, which JSON leaves alone. */
export function asText(value: unknown): SQL {
  return sql`(${value})::text`;
}

function plainBuilder(name: string, sqlType: string): Builder {
  const params = { dataType: () => sqlType, codec: "numeric" as const };
  return customType(params)(name) as unknown as Builder;
}

function withCodec(builder: Builder, declared: Declared): Builder {
  const { build, array } = builder;
  return Object.assign(builder, {
    build: (table: Table) => addCodec(build.call(builder, table), table, declared),
    array(...size: unknown[]) {
      const next = array.apply(builder, size);
      return next === builder ? next : withCodec(next, declared);
    },
  });
}

function addCodec(column: BuiltColumn, table: Table, declared: Declared): BuiltColumn {
  const { type, strict } = declared;
  const target = { name: `${getTableName(table)}.${column.name}`, type };
  const scale = valueScale(type);
  const array = !!column.dimensions || column.getSQLType().endsWith("]");
  if (strict) addStrictCheck(table, column, type as BoundedNumeric, array);
  const { generated, toBuilder } = column;
  if (generated && Fixed.isFixed(generated.as)) generated.as = encodeWrite(generated.as, target);

  // Drizzle 1's codec for numeric arrays fails on an array of a domain.
  if (column.dimensions) Object.assign(column, { codec: undefined, jsonSelectIdentifier: asText });

  return Object.assign(column, {
    [CONTENTS]: { ...target, scale, array, strict },
    default: defaultText(column.default, target),
    mapFromDriverValue: array
      ? (raw: unknown) => decodeRead(withNulls(raw), scale, target.name)
      : (raw: unknown) => decodeRead(raw, scale, target.name),
    mapToDriverValue: (value: unknown) => encodeForColumn(value, target),
    // Drizzle 1 would wrap the two mappers to take an array's elements one by one.
    postBuild: () => column,
    toBuilder:
      toBuilder && ((overrides: unknown) => withCodec(toBuilder.call(column, overrides), declared)),
  });
}

// postgres.js 3 parses an array's NULL as a word.
function withNulls(raw: unknown): unknown {
  return Array.isArray(raw) ? raw.map(withNulls) : raw === "NULL" ? null : raw;
}

// drizzle-kit can print and compare only strings.
function defaultText(value: unknown, target: NumericColumn): unknown {
  if (value === undefined || value === null || isSQLWrapper(value)) return value;
  if (Array.isArray(value)) return value.map((item) => defaultText(item, target));
  const text = encodeWrite(value, target);
  return Fixed.isFixed(value) ? text : value;
}
