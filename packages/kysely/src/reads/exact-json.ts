// JSON.parse makes a float of every number, so each NUMERIC goes into JSON as a string. The cast is
// made outside the user's subquery, where it cannot change an ORDER BY.
import { FixedError } from "@pgfixed/core";
import { quoteLiteral } from "@pgfixed/sql/internal";
import type { AggregateFunctionNode, FunctionNode } from "kysely";
import { shapeOf, tableArgument } from "../inference/expressions.ts";
import { fold } from "../inference/names.ts";
import { rowOf } from "../inference/queries.ts";
import type { Scope } from "../inference/scope.ts";
import type { Field, Row, Shape } from "../inference/shape.ts";
import { refusal } from "../tree/marks.ts";
import { identifier, type Node, raw, withCommas } from "../tree/nodes.ts";
import type { JsonCall } from "../tree/stock-json.ts";

/** Where only the server knows a value's type, a NUMERIC arrives as `{ pgfixed: "1.50" }`. */
export const NUMERIC_KEY = "pgfixed";

/** `node` with every NUMERIC as text; `undefined` where it has none. */
export function exactJson(node: Node, call: JsonCall, scope: Scope): Node | undefined {
  if (call.form === "object") {
    const pairs = call.entries.map(([key, value]) =>
      raw(quoteLiteral(key), ", ", asText(value, shapeOf(value, scope)) ?? value),
    );
    return raw("json_build_object(", withCommas(pairs), ")");
  }
  if (call.form === "function") return exactCall(node as AggregateFunctionNode, call.source, scope);

  const name = call.many ? "agg" : "obj";
  const object = exactRow(raw(name), rowOf(call.source, scope));
  if (!object) return undefined;
  const result = call.many ? raw("coalesce(json_agg(", object, "), '[]')") : object;
  return raw("(select ", result, " from ", call.source, ` as ${name})`);
}

function exactCall(
  node: AggregateFunctionNode | FunctionNode,
  source: Node,
  scope: Scope,
): Node | undefined {
  const many = node.kind === "AggregateFunctionNode";
  const table = tableArgument(source, scope);
  if (table) {
    const object = exactRow(identifier(table.name), table.row);
    if (!object) return undefined;
    if (!many) return { ...node, arguments: [object] } as FunctionNode;
    // `json` has no equality.
    return {
      ...node,
      aggregated: [node.distinct ? raw(object, "::jsonb") : object],
    } as AggregateFunctionNode;
  }

  const shape = shapeOf(source, scope);
  if (!mayBeNumeric(shape)) return undefined;
  // Quoting the finished JSON leaves DISTINCT and ORDER BY to compare numbers.
  const type = /jsonb/i.test(node.func) ? "jsonb" : "json";
  if (shape.numeric) return quoted(node, type);
  const sample = many ? ({ ...node, func: "array_agg" } as AggregateFunctionNode) : source;
  return ifNumeric(sample, quoted(node, type, `{"${NUMERIC_KEY}":"\\1"}`), node);
}

function exactRow(table: Node, { fields, opaque }: Row): Node | undefined {
  if (opaque) return refusal(opaqueSubquery);
  // SQL cannot name a column that is selected twice, or whose name the map has in another case.
  const byKey = ({ name, shape, declared }: Field): boolean | undefined =>
    declared ||
    (shape.numeric && fields.filter((other) => fold(other.name) === fold(name)).length > 1);
  // Of two equal keys the later counts, in Postgres and in JavaScript.
  const overrides = fields.flatMap((field) => {
    const { name, shape } = field;
    const text = name && !byKey(field) && asText(raw(table, ".", identifier(name)), shape);
    return text ? [raw(", ", text, " as ", identifier(name))] : [];
  });
  const object = overrides.length
    ? raw(
        "(select to_json(pgfixed.*) from (select ",
        table,
        ".*",
        overrides,
        ") as pgfixed where ",
        table,
        ".* is distinct from null)",
      )
    : raw("to_json(", table, ".*)");

  const keys = fields.filter(byKey).map(({ name }) => quoteLiteral(fold(name)));
  if (keys.length === 0) return overrides.length ? object : undefined;
  return raw(
    `(select json_object_agg(key, case when lower(replace(key, '_', '')) not in (${keys.join(", ")}) `,
    "then value when json_typeof(value) = 'number' then to_json(value::text) ",
    "when json_typeof(value) = 'array' then ",
    quoted(raw("value")),
    " else value end) from json_each(",
    object,
    ") as pgfixed)",
  );
}

function asText(value: Node, shape: Shape): Node | undefined {
  if (!mayBeNumeric(shape)) return undefined;
  // A parameter has no type for `to_json` to go by.
  const cast = shape.bare ? `::numeric${shape.array ? "[]" : ""}` : "";
  const json = raw("to_json((", value, `)${cast})`);
  if (shape.numeric) return quoted(json);
  return ifNumeric(value, raw(`json_build_object('${NUMERIC_KEY}', `, quoted(json), ")"), json);
}

/** JSON that holds only numbers, at any depth of arrays, with each of them put in `form`. */
function quoted(json: Node, type = "json", form = '"\\1"'): Node {
  const pattern = `'(-?[0-9][0-9.]*)', ${quoteLiteral(form)}, 'g'`;
  return raw("regexp_replace((", json, `)::text, ${pattern})::${type}`);
}

// The inner `case` sees through a domain, and is folded away without computing `sample`.
function ifNumeric(sample: Node, then: Node, otherwise: Node): Node {
  const type = raw("pg_typeof(case when false then ", sample, " end)");
  return raw(
    "case when ",
    type,
    " in ('numeric'::regtype, 'numeric[]'::regtype) then ",
    then,
    " else ",
    otherwise,
    " end",
  );
}

function mayBeNumeric({ json, numeric }: Shape): boolean {
  return !json && numeric !== false;
}

function opaqueSubquery(): FixedError {
  return new FixedError(
    "LOSSY_SOURCE",
    "The columns of a raw subquery on a mapped table cannot be seen, so its numbers would arrive " +
      "through JSON as floats. Build it with selectFrom, and name the columns.",
  );
}
