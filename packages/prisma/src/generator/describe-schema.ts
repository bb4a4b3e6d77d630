import { Fixed, type Numeric, numeric } from "@pgfixed/core";
import { encodeWrite, parseNumericType } from "@pgfixed/sql/internal";
import type { DMMF, GeneratorConfig } from "@prisma/generator-helper";
import {
  type FixedSchema,
  FORMAT,
  type StoredDecimal,
  type StoredModel,
  type StoredRelation,
} from "../schema.ts";

/** The schema to store, and what the user should know of the fields that it leaves out. */
export function describeSchema(
  models: readonly DMMF.Model[],
  generators: readonly GeneratorConfig[],
): {
  schema: FixedSchema;
  warnings: string[];
} {
  const warnings: string[] = [];
  const described = models.map((model) => [model.name, describeModel(model, warnings)]);
  // The query compiler obeys the preview features of every generator.
  const joins = generators.some((each) => each.previewFeatures.includes("relationJoins"));
  return { schema: { format: FORMAT, joins, models: Object.fromEntries(described) }, warnings };
}

function describeModel(model: DMMF.Model, warnings: string[]): StoredModel {
  const decimals: Record<string, StoredDecimal> = {};
  const integers: Record<string, string> = {};
  const relations: Record<string, StoredRelation> = {};
  for (const field of model.fields) {
    const column = field.dbName ?? field.name;
    const list = field.isList && ({ list: true } as const);
    const type = columnType(field, `${model.name}.${field.name}`, warnings);
    if (type) {
      const { precision, scale } = type;
      const optional = !field.isRequired && ({ optional: true } as const);
      const size = precision !== undefined && { precision, scale };
      decimals[field.name] = { column, ...size, ...optional, ...list };
    } else if (field.kind === "object") relations[field.name] = { model: field.type, ...list };
    else if (!list && (field.type === "Int" || field.type === "BigInt"))
      integers[field.name] = column;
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
  const type = parseNumericType(note ?? "") ?? declaredType(native, size);
  checkDefault(field, name, type);
  return type;
}

function declaredType(native: string | undefined, [precision, scale]: readonly string[]): Numeric {
  // What Prisma Migrate makes of a plain `Decimal`.
  if (native === undefined) return numeric(65, 30);
  return precision === undefined ? numeric() : numeric(Number(precision), Number(scale));
}

// Prisma writes a default by itself, where no extension sees it.
function checkDefault(field: DMMF.Field, name: string, type: Numeric): void {
  for (const value of [field.default].flat()) {
    if (typeof value !== "number" && typeof value !== "string") continue;
    encodeWrite(typeof value === "number" ? Fixed.fromNumber(value) : value, { name, type });
  }
}
