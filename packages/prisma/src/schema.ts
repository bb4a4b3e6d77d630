import { numeric } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { type NumericColumn, valueScale } from "@pgfixed/sql/internal";

/** The format that the generator writes. Every earlier one must keep opening. */
export const FORMAT = 1;

/**
 * What `pgfixed-prisma` records of a Prisma schema. Only generated code should write one.
 *
 * ```ts
 * const schema: FixedSchema = { format: 1, models: {} };
 * ```
 */
export interface FixedSchema {
  readonly format: typeof FORMAT;
  /** Whether the `relationJoins` preview feature is on. */
  readonly joins?: boolean;
  /** Whether the generator has `fields = "marked"`. */
  readonly marked?: boolean;
  readonly models: { readonly [model: string]: StoredModel };
}

export interface StoredModel {
  readonly table: string;
  readonly decimals: { readonly [field: string]: StoredDecimal };
  /** The column of each Int and BigInt field. */
  readonly integers: { readonly [field: string]: string };
  /** The column of each String and enum field, in a model that has a decimal. */
  readonly texts?: { readonly [field: string]: string };
  readonly relations: { readonly [field: string]: StoredRelation };
  /** The compound unique keys that hold a decimal. */
  readonly keys?: readonly string[];
  /** Every field, where one is called `data` and so looks like an argument of a nested update. */
  readonly fields?: readonly string[];
  /** No `Fixed` field can be reached from this model, so it keeps Prisma's own types. */
  readonly unaffected?: true;
}

/** Bare `numeric` has neither a precision nor a scale. */
export interface StoredDecimal {
  readonly column: string;
  readonly precision?: number;
  readonly scale?: number;
  readonly optional?: true;
  /** Read without the zeros that pad it to its scale. */
  readonly trimmed?: true;
  readonly list?: true;
}

export interface StoredRelation {
  readonly model: string;
  readonly list?: true;
}

/** A field that is read as `Fixed`. Its `name` is `Model.field`. */
export interface DecimalField extends NumericColumn {
  readonly field: string;
  readonly column: string;
  /** The scale of its values; `undefined` where each keeps its own. */
  readonly scale: number | undefined;
  readonly trimmed: boolean;
  readonly list: boolean;
}

export interface Relation {
  readonly field: string;
  readonly model: Model;
  readonly list: boolean;
}

/** A model, in maps, so that a field called `constructor` is a field like any other. */
export interface Model {
  readonly name: string;
  readonly table: string;
  readonly decimals: ReadonlyMap<string, DecimalField>;
  readonly integers: ReadonlyMap<string, string>;
  readonly texts: ReadonlyMap<string, string>;
  readonly relations: Map<string, Relation>;
  readonly keys: readonly string[];
  readonly fields: readonly string[] | undefined;
}

/** The models of a stored schema, by name, with their relations linked. */
export function openSchema(schema: FixedSchema): ReadonlyMap<string, Model> {
  if (schema?.format !== FORMAT) {
    fail(
      "INVALID_ARGUMENT",
      `The generated code has format ${describe(schema?.format)}, and this pgfixed reads format ` +
        `${FORMAT}. Run "prisma generate", or upgrade pgfixed.`,
    );
  }
  const stored = Object.entries(schema.models);
  const models = new Map(stored.map(([name, model]) => [name, openModel(name, model)]));
  for (const [name, { relations }] of stored) {
    for (const [field, { model, list = false }] of Object.entries(relations)) {
      modelNamed(models, name).relations.set(field, {
        field,
        model: modelNamed(models, model),
        list,
      });
    }
  }
  return models;
}

/** A model that the generator has not seen would pass unchecked, so it is refused. */
export function modelNamed(models: ReadonlyMap<string, Model>, name: string): Model {
  return (
    models.get(name) ??
    fail("INVALID_ARGUMENT", `The generated extension has no model ${name}. Run "prisma generate".`)
  );
}

/** The field that a stored decimal describes. */
export function openDecimal(model: string, field: string, stored: StoredDecimal): DecimalField {
  const { column, precision, scale = 0, list = false, trimmed = false } = stored;
  const type = precision === undefined ? numeric() : numeric(precision, scale);
  const name = `${model}.${field}`;
  return {
    name,
    field,
    column,
    type,
    scale: trimmed ? undefined : valueScale(type),
    trimmed,
    list,
  };
}

function openModel(name: string, stored: StoredModel): Model {
  const decimals = Object.entries(stored.decimals);
  return {
    name,
    table: stored.table,
    decimals: new Map(decimals.map(([field, each]) => [field, openDecimal(name, field, each)])),
    integers: new Map(Object.entries(stored.integers)),
    texts: new Map(Object.entries(stored.texts ?? {})),
    relations: new Map(),
    keys: stored.keys ?? [],
    fields: stored.fields,
  };
}
