// Numbers that are read from JSON or XML into a type that the query names, or that a table has.
import type { SqlType } from "../catalog/catalog.ts";
import { kindOf, typeNamed } from "../catalog/types.ts";
import { editAt } from "../rewrite/edit.ts";
import * as forms from "../rewrite/forms.ts";
import type { TypeName } from "../syntax/nodes.ts";
import { ANY_DIGITS, constantFormula, type Formula, scaled, scaleOf } from "./formula.ts";
import { type Scope, siteOf } from "./scope.ts";
import { ofType, refused, type Value, withStep } from "./value.ts";

const DECLARED = "is read from a document into a type that rounds it. Declare it as bare numeric.";
const POPULATED =
  "is read from a document into a row type that rounds it. " +
  "Use jsonb_to_recordset, and declare it as bare numeric.";

/** The field `key` of a document, as the type that is written at `name`. */
export function declaredField(
  document: Value,
  key: string | undefined,
  name: TypeName,
  scope: Scope,
): Value {
  const type = typeNamed(name, scope.catalog);
  const bare = forms.replacedBy(type.array ? "numeric[]" : "numeric");
  const value = field(document, key, type);
  const kind = kindOf(type);
  if (kind === "money" || type.fields || type.length !== undefined) return refused(value, DECLARED);
  if (kind !== "float" && kind !== "unknown" && type.numeric?.scale === undefined) return value;
  const limit = type.numeric?.scale ?? Number.NEGATIVE_INFINITY;
  return {
    ...withStep(value, {
      reason: DECLARED,
      open: (given) => scaleOf(value.formula, given) > limit,
      edit: editAt(siteOf(name, scope), bare),
    }),
    kind: "numeric",
  };
}

/** The field `key` of a document, as a column of a row type, which no rewrite can change. */
export function populatedField(document: Value, key: string, type: SqlType): Value {
  const value = field(document, key, type);
  if (/^(?:float|money)$/.test(value.kind) || type.fields) return refused(value, POPULATED);
  const limit = type.numeric?.scale;
  if (limit === undefined) return value;
  return withStep(value, {
    reason: POPULATED,
    open: (given) => scaleOf(value.formula, given) > limit,
  });
}

/** A field whose type is not known at all. */
export function unknownField(value: Value): Value {
  return refused(value, POPULATED);
}

// An integer column refuses a text with decimals, so only the other numbers can be rounded.
function field(document: Value, key: string | undefined, type: SqlType): Value {
  const { kind, array, formula } = ofType(type);
  const { steps } = document;
  if (kind === "integer" || type.fields) return { ...ofType(type), steps };
  return {
    kind,
    array,
    steps,
    formula: kind === "numeric" ? fieldFormula(document, key) : formula,
  };
}

// A constant document is searched for the key. That may also find it in some inner object, so it
// gives only a bound.
function fieldFormula({ formula: { constant } }: Value, key: string | undefined): Formula {
  if (!constant || key === undefined || !/^\w+$/.test(key)) return scaled(ANY_DIGITS);
  const pattern = new RegExp(
    `"${key}"\\s*:\\s*(?:null|("?)(-?\\d+(?:\\.\\d+)?)\\1(?=\\s*[,}])|())`,
    "g",
  );
  const numbers = (json: unknown): unknown[] => {
    if (typeof json !== "string" || json.includes("\\u")) return [ENDLESS];
    return Array.from(json.matchAll(pattern), ([, , number, other]) =>
      other === "" ? ENDLESS : number,
    );
  };
  const found = constantFormula({ source: constant.source, numbers });
  return { ...found, operation: "product", constant: undefined, parts: [found] };
}

/** Stands for a number that could not be read: it has more decimals than any column. */
const ENDLESS = "1e-2000";
