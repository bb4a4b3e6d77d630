import { numeric } from "@pgfixed/core";
import type { TypeName } from "libpg-query";
import type { Catalog, SqlType } from "./catalog.ts";
import { builtIn, integerConstant, qualifiedName, stringConstant } from "./parser.ts";
import { asFloat, asNumeric, INTEGER, losing, ofType, UNKNOWN, type Value } from "./value.ts";

const KINDS = new Map<string | undefined, SqlType["kind"]>([
  ["bool", "integer"],
  ["int2", "integer"],
  ["int4", "integer"],
  ["int8", "integer"],
  ["float4", "float"],
  ["float8", "float"],
  ["text", "text"],
  ["varchar", "text"],
  ["bpchar", "text"],
  ["date", "date"],
]);

const ANY_INTEGER = numeric(19, 0);

/** The kind of a built-in type, by its name in `pg_type`. */
export function kindOf(typeName: string | undefined): SqlType["kind"] {
  return KINDS.get(typeName);
}

/** What a cast to `typeName` makes of a value. */
export function cast(value: Value, typeName: TypeName | undefined, catalog: Catalog): Value {
  const name = qualifiedName(typeName?.names);
  if (builtIn(name) === "bool") return INTEGER;
  if (builtIn(name) === "money") return losing("money", UNKNOWN);
  const modifiers = (typeName?.typmods ?? []).map(
    (node) => integerConstant(node) ?? Number(stringConstant(node)),
  );
  const kind = kindOf(builtIn(name));
  // A length cuts text short.
  if (kind === "text" && modifiers.length > 0) return { ...UNKNOWN, kind };
  const type: SqlType | undefined =
    builtIn(name) === "numeric"
      ? { numeric: numeric(...(modifiers as [number, number])) }
      : kind
        ? { kind }
        : catalog.type(name);
  // The text of an array is still that of an array.
  const array = kind === "text" ? value.array : type?.array;
  return { ...convert(value, type ?? {}), array: array || typeName?.arrayBounds !== undefined };
}

function convert(value: Value, type: SqlType): Value {
  if (type.fields) return value;
  if (type.numeric) {
    const converted = asNumeric(value);
    if (type.numeric.scale === undefined) return converted;
    // The server checks a strict domain, so only a constant has more to tell than the type.
    const constant = value.formula.kind === "value" || value.formula.kind === "parameter";
    if (type.strict && !constant) return { ...converted, formula: ofType(type).formula };
    return unrounded(converted, type.numeric);
  }
  switch (type.kind) {
    case "integer":
      // Text that is not an integer is an error, where a number would be rounded.
      if (value.kind === "text") return { ...value, ...INTEGER };
      return { ...unrounded(value, ANY_INTEGER), kind: "integer" };
    case "float":
      return value.kind === "float" ? value : asFloat(value);
    case "text":
      // The text of a row may be read back as another type.
      return { ...(value.fields || value.rows?.length ? UNKNOWN : value), kind: "text" };
    default:
      return { ...UNKNOWN, kind: type.kind };
  }
}

// The cast is required to change nothing, so the formula stands.
function unrounded(value: Value, type: NonNullable<SqlType["numeric"]>): Value {
  return { ...value, casts: [...(value.casts ?? []), { type, formula: value.formula }] };
}
