import { type Numeric, numeric } from "@pgfixed/core";
import { parseNumericType } from "@pgfixed/sql/internal";
import type { DMMF, GeneratorOptions } from "@prisma/generator-helper";
import {
  type FixedSchema,
  FORMAT,
  type StoredDecimal,
  type StoredModel,
  type StoredRelation,
} from "../schema.ts";
import { checkDefault } from "./defaults.ts";

/** The schema to store, and what the user should know of the fields that it leaves out. */
export function describeSchema(options: GeneratorOptions): {
  schema: FixedSchema;
  warnings: string[];
} {
  const warnings: string[] = [];
  const models = options.dmmf.datamodel.models.map((model) => [
    model.name,
    describeModel(model, options.datamodel, warnings),
  ]);
  // The query compiler obeys the preview features of every generator.
  const joins = [options.generator, ...options.otherGenerators].some(({ previewFeatures }) =>
    previewFeatures.includes("relationJoins"),
  );
  return { schema: { format: FORMAT, joins, models: Object.fromEntries(models) }, warnings };
}

function describeModel(model: DMMF.Model, source: string, warnings: string[]): StoredModel {
  const decimals: Record<string, StoredDecimal> = {};
  const integers: Record<string, string> = {};
  const relations: Record<string, StoredRelation> = {};
  for (const field of model.fields) {
    const column = field.dbName ?? field.name;
    const list = field.isList && ({ list: true } as const);
    const name = `${model.name}.${field.name}`;
    const type = columnType(field, name, warnings);
    if (type) {
      checkDefault(source, model, field, { name, type });
      const { precision, scale } = type;
      const optional = !field.isRequired && ({ optional: true } as const);
      const size = precision !== undefined && { precision, scale };
      decimals[field.name] = { column, ...size, ...optional, ...list };
    } else if (field.kind === "object") {
      relations[field.name] = { model: field.type, ...list };
    } else if (!list && (field.type === "Int" || field.type === "BigInt")) {
      integers[field.name] = column;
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
    relations,
    ...(keys.length > 0 && { keys }),
    ...(fields.includes("data") && { fields }),
  };
}

/** The type of a field that is read as `Fixed`; `undefined` for any other. */
function columnType(field: DMMF.Field, name: string, warnings: string[]): Numeric | undefined {
  const note = /^\s*@pgfixed\b(.*)$/m.exec(field.documentation ?? "")?.[1]?.trim();
  const [native, size = []] = field.nativeType ?? [];
  const isDecimal = field.kind === "scalar" && field.type === "Decimal";
  if (note === "ignore") return undefined;
  if (note !== undefined && (!isDecimal || native === "Money" || !parseNumericType(note))) {
    throw new Error(
      `${name} has "/// @pgfixed ${note}". That note goes on a Decimal field that is not ` +
        '@db.Money, and takes a type, such as "numeric(5,-2)", or "ignore".',
    );
  }
  if (!isDecimal) return undefined;
  if (native === "Money") {
    warnings.push(
      `${name} is @db.Money, which rounds by the server's locale, so it stays a Decimal and is ` +
        'not checked. Make it @db.Decimal(19, 2), or put "/// @pgfixed ignore" above it.',
    );
    return undefined;
  }
  return parseNumericType(note ?? "") ?? declaredType(native, size);
}

function declaredType(native: string | undefined, [precision, scale]: readonly string[]): Numeric {
  // What Prisma Migrate makes of a plain `Decimal`.
  if (native === undefined) return numeric(65, 30);
  return precision === undefined ? numeric() : numeric(Number(precision), Number(scale));
}
