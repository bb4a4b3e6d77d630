import { type Numeric, numeric } from "@pgfixed/core";
import type { DMMF, GeneratorOptions } from "@prisma/generator-helper";
import {
  type FixedSchema,
  FORMAT,
  type StoredDecimal,
  type StoredModel,
  type StoredRelation,
} from "../schema.ts";
import { checkDefault } from "./defaults.ts";
import { type Note, noteOfField, noteOfModel, refuseStrayNotes } from "./notes.ts";
import { readSettings, type Settings } from "./settings.ts";

interface Context extends Settings {
  /** The text of the schema. */
  readonly source: string;
  readonly warnings: string[];
}

/** The schema to store, and what the user should know of the fields that it leaves out. */
export function describeSchema(options: GeneratorOptions): {
  schema: FixedSchema;
  warnings: string[];
} {
  const warnings: string[] = [];
  const settings = readSettings(options.generator, warnings);
  const context = { ...settings, source: options.datamodel, warnings };
  refuseStrayNotes(options);
  const models = new Map(
    options.dmmf.datamodel.models.map((model) => [model.name, describeModel(model, context)]),
  );
  markUnaffected(models);
  // The query compiler obeys the preview features of every generator.
  const joins = [options.generator, ...options.otherGenerators].some(({ previewFeatures }) =>
    previewFeatures.includes("relationJoins"),
  );
  const marked = settings.fields === "marked";
  const schema: FixedSchema = { format: FORMAT, joins, marked, models: Object.fromEntries(models) };
  return { schema, warnings };
}

/** Marks the models from which no chain of relations leads to a `Fixed` field. */
function markUnaffected(models: Map<string, StoredModel>): void {
  const affected = new Set<string>();
  for (const [name, { decimals }] of models)
    if (Object.keys(decimals).length > 0) affected.add(name);
  // Every relation is declared at both of its ends, and the loop visits what it adds.
  for (const name of affected) {
    for (const { model } of Object.values(models.get(name)?.relations ?? {})) affected.add(model);
  }
  for (const [name, model] of models) {
    if (!affected.has(name)) models.set(name, { ...model, unaffected: true });
  }
}

function describeModel(model: DMMF.Model, context: Context): StoredModel {
  const inherited = noteOfModel(model) ?? (context.fields === "all" ? "marked" : "ignore");
  const decimals: Record<string, StoredDecimal> = {};
  const integers: Record<string, string> = {};
  const texts: Record<string, string> = {};
  const relations: Record<string, StoredRelation> = {};
  for (const field of model.fields) {
    const column = field.dbName ?? field.name;
    const list = field.isList && ({ list: true } as const);
    const name = `${model.name}.${field.name}`;
    const note = noteOfField(field, name) ?? inherited;
    const type = columnType(field, name, note, context.warnings);
    if (type) {
      checkDefault(context.source, model, field, { name, type });
      const { precision, scale } = type;
      const optional = !field.isRequired && ({ optional: true } as const);
      const size = precision !== undefined && { precision, scale };
      const isPlain = note === "marked" && !field.nativeType;
      const trimmed = isPlain && context.plainDecimal === "trimmed" && ({ trimmed: true } as const);
      decimals[field.name] = { column, ...size, ...optional, ...list, ...trimmed };
    } else if (field.kind === "object") {
      relations[field.name] = { model: field.type, ...list };
    } else if (!list && (field.type === "Int" || field.type === "BigInt")) {
      integers[field.name] = column;
    } else if (!list && (field.type === "String" || field.kind === "enum")) {
      texts[field.name] = column;
    }
  }

  const keys = [...(model.primaryKey ? [model.primaryKey] : []), ...model.uniqueIndexes]
    .filter(({ fields }) => fields.length > 1 && fields.some((f) => Object.hasOwn(decimals, f)))
    .map(({ name, fields }) => name ?? fields.join("_"));
  const fields = model.fields.map(({ name }) => name);
  return {
    table: model.dbName ?? model.name,
    decimals,
    integers,
    ...(Object.keys(decimals).length > 0 && { texts }),
    relations,
    ...(keys.length > 0 && { keys }),
    ...(fields.includes("data") && { fields }),
  };
}

/** The type of a field that is read as `Fixed`; `undefined` for any other. */
function columnType(
  field: DMMF.Field,
  name: string,
  note: Note,
  warnings: string[],
): Numeric | undefined {
  if (note === "ignore" || field.kind !== "scalar" || field.type !== "Decimal") return undefined;
  const [native, size = []] = field.nativeType ?? [];
  if (native === "Money") {
    warnings.push(
      `${name} is @db.Money, which rounds by the server's locale, so it stays a Decimal and is ` +
        'not checked. Make it @db.Decimal(19, 2), or put "/// @pgfixed ignore" above it.',
    );
    return undefined;
  }
  return note === "marked" ? declaredType(native, size) : note;
}

function declaredType(native: string | undefined, [precision, scale]: readonly string[]): Numeric {
  // What Prisma Migrate makes of a plain `Decimal`.
  if (native === undefined) return numeric(65, 30);
  return precision === undefined ? numeric() : numeric(Number(precision), Number(scale));
}
