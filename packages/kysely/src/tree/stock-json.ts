// Kysely's JSON helpers leave nothing in the tree but their SQL, so that is how they are known.
// json.test.ts fails if the text changes.
import type { RawNode, ValueNode } from "kysely";
import { known, type Node } from "./nodes.ts";

export const JSON_ARRAY_FROM: readonly string[] = [
  "(select coalesce(json_agg(agg), '[]') from ",
  " as agg)",
];
export const JSON_OBJECT_FROM: readonly string[] = ["(select to_json(obj) from ", " as obj)"];
export const JSON_BUILD_OBJECT: readonly string[] = ["json_build_object(", ")"];

/** An expression that turns values into JSON. */
export type JsonCall =
  /** `jsonArrayFrom` and `jsonObjectFrom`. */
  | { readonly form: "subquery"; readonly many: boolean; readonly source: Node }
  /** `jsonBuildObject`. */
  | { readonly form: "object"; readonly entries: readonly (readonly [string, Node])[] }
  /** `fn.jsonAgg` and `fn.toJson`, of a table or a value. */
  | { readonly form: "function"; readonly many: boolean; readonly source: Node };

export function jsonCall(node: Node): JsonCall | undefined {
  const self = known(node);
  switch (self.kind) {
    case "AggregateFunctionNode":
      return call(/^jsonb?_agg$/i.test(self.func) && self.aggregated[0], true);
    case "FunctionNode":
      return call(/^to_jsonb?$/i.test(self.func) && self.arguments[0], false);
    case "RawNode": {
      const source = self.parameters[0] as Node;
      if (hasText(self, JSON_ARRAY_FROM)) return { form: "subquery", many: true, source };
      if (hasText(self, JSON_OBJECT_FROM)) return { form: "subquery", many: false, source };
      return hasText(self, JSON_BUILD_OBJECT) ? object(source) : undefined;
    }
    default:
      return undefined;
  }
}

function call(source: Node | false | undefined, many: boolean): JsonCall | undefined {
  return source ? { form: "function", many, source } : undefined;
}

function hasText({ sqlFragments }: RawNode, text: readonly string[]): boolean {
  return sqlFragments.length === 2 && sqlFragments[0] === text[0] && sqlFragments[1] === text[1];
}

// `sql.join` gives key, comma, value, comma, and so on.
function object(list: Node): JsonCall | undefined {
  const self = known(list);
  if (self.kind !== "RawNode" || self.sqlFragments.join("") !== "") return undefined;
  const entries: [string, Node][] = [];
  for (let index = 0; index < self.parameters.length; index += 4) {
    const key = ((self.parameters[index] as RawNode).parameters?.[0] as ValueNode)?.value;
    const value = self.parameters[index + 2];
    if (typeof key !== "string" || !value) return undefined;
    entries.push([key, value]);
  }
  return { form: "object", entries };
}
