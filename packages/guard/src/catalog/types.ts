// The one table of Postgres's built-in types.
import { numeric } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { builtIn, type TypeName } from "../syntax/nodes.ts";
import { parseExpression } from "../syntax/parse-command.ts";
import type { Catalog, SqlType } from "./catalog.ts";

/** The sort of a type, as far as it decides what an operator or a cast does to digits. */
export type Kind =
  | "numeric"
  | "integer"
  | "float"
  | "money"
  | "text"
  | "date"
  | "boolean"
  /** Any other type that is known, such as `jsonb` or `interval`. */
  | "other"
  /** A parameter or a quoted literal, which takes the type of what stands beside it. */
  | "untyped"
  | "unknown";

const KINDS: ReadonlyMap<string, Kind> = new Map(
  (
    [
      ["numeric", "numeric"],
      ["integer", "int2 int4 int8 smallserial serial bigserial"],
      ["float", "float4 float8"],
      ["money", "money"],
      ["text", "text varchar bpchar name"],
      ["date", "date"],
      ["boolean", "bool"],
      [
        "other",
        `json jsonb jsonpath xml uuid bytea bit varbit time timetz timestamp timestamptz interval
         inet cidr oid regclass regtype tsvector tsquery numrange nummultirange int4range int8range
         daterange tsrange tstzrange`,
      ],
    ] as const
  ).flatMap(([kind, names]) => names.split(/\s+/).map((name) => [name, kind] as const)),
);

const INTEGER_DIGITS: Readonly<Record<string, number>> = { int2: 5, int4: 10, int8: 19 };

export function kindOf({ numeric, base, fields, bounds }: SqlType): Kind {
  if (numeric) return "numeric";
  return fields || bounds ? "other" : (KINDS.get(base ?? "") ?? "unknown");
}

/** The most digits that a type has before the point. */
export function wholeDigits({ numeric, base }: SqlType): number | undefined {
  if (!numeric) return INTEGER_DIGITS[base ?? ""];
  return numeric.precision === undefined ? undefined : numeric.precision - (numeric.scale ?? 0);
}

/** The type that a statement names. It has no `base` and no `numeric` where nothing is known of it. */
export function typeNamed(
  { name, modifiers, array }: Pick<TypeName, "name" | "modifiers" | "array">,
  catalog?: Pick<Catalog, "type">,
): SqlType {
  const base = builtIn(name);
  if (base === "numeric") {
    // Postgres refuses a modifier that is out of range.
    const type = attempt(() => numeric(...(modifiers as [number, number]))).value;
    return { base, numeric: type ?? numeric(), strict: false, array };
  }
  if (base === undefined || !KINDS.has(base)) {
    const found = catalog?.type(name);
    return { ...found, array: array || found?.array };
  }
  return { base, length: KINDS.get(base) === "text" ? modifiers[0] : undefined, array };
}

/** The type that a declaration spells, such as `numeric(19, 2)[]` or `double precision`. */
export function declaredType(sql: string): SqlType {
  try {
    const cast = parseExpression(`null::${sql}`);
    // The column may have been made strict since, so its values need not be padded to its scale.
    return cast.kind === "cast" ? { ...typeNamed(cast.type), strict: undefined } : {};
  } catch {
    return {};
  }
}
