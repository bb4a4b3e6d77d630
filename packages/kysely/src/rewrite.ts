import { Fixed } from "@pgfixed/core";
import type { InsertQueryNode } from "kysely";
import { scopeOf } from "./inference/queries.ts";
import type { Scope } from "./inference/scope.ts";
import { exactJson } from "./reads/exact-json.ts";
import { refuseFloats } from "./reads/filters.ts";
import { unlabelled } from "./reads/result-plans.ts";
import { isPlainRaw } from "./tree/lexer.ts";
import { helperNode, markOf, replacement, restore } from "./tree/marks.ts";
import { isQuery, known, mapChildren, type Node, type Query, raw } from "./tree/nodes.ts";
import { jsonCall } from "./tree/stock-json.ts";
import { checkInsert, checkUpdate, isPlainRows } from "./writes/built-statements.ts";
import { checkRaw } from "./writes/raw-statements.ts";

/** `given` with its writes checked, its helpers told their scales and its JSON made exact. */
export function rewrite(given: Node, outer: Scope): Node {
  const node = known(restore(given));
  const scope = outer.parts?.get(node) ?? outer;
  const descend = (parent: Node, inner = scope): Node =>
    mapChildren(parent, (child) => rewrite(child, inner));

  switch (node.kind) {
    case "ColumnNode":
    case "IdentifierNode":
    case "OperatorNode":
    case "PrimitiveValueListNode":
    case "ReferenceNode":
    case "TableNode":
      return node;
    case "ValueNode":
      // Kysely cannot print a Fixed as a literal, as `sql.lit` and `defaultTo` ask it to.
      return node.immediate && Fixed.isFixed(node.value) ? raw(`(${node.value})::numeric`) : node;
    case "ColumnUpdateNode": {
      const stored = { ...scope, stored: true };
      return descend(scope.target ? checkUpdate(node, scope.target, stored) : node, stored);
    }
    case "CreateTableNode":
    case "CreateViewNode":
    case "HavingNode":
    case "OnNode":
    case "WhereNode":
      return descend(node, { ...scope, stored: true });
    case "BinaryOperationNode":
      refuseFloats(node, scope);
      return descend(node);
  }
  if (isQuery(node)) return rewriteQuery(unlabelled(node), scopeOf(node, scope));

  const mark = markOf(node);
  if (typeof mark?.note === "object") {
    return helperNode(
      mark.note,
      mark.operands.map((operand) => rewrite(operand, scope)),
      scope,
    );
  }
  const json = jsonCall(node);
  if (json) {
    const inner = descend(node);
    const exact = scope.stored ? undefined : exactJson(inner, jsonCall(inner) ?? json, scope);
    return exact ? replacement(exact, node) : inner;
  }
  if (node.kind !== "RawNode") return descend(node);
  const checked = checkRaw(node, scope);
  return rewriteText(checked, scope);
}

/** The same for a query whose own scope is known already. */
export function rewriteQuery(query: Query, scope: Scope): Node {
  if (query.kind === "InsertQueryNode") return rewriteInsert(query, scope);
  return mapChildren(query, (child) => rewrite(child, scope));
}

function rewriteInsert(insert: InsertQueryNode, scope: Scope): Node {
  const { values, onConflict, into } = insert;
  const { target, sources } = scope;
  return mapChildren(insert, (child) => {
    if (child === values) {
      // The values cannot see the table that they go into. In a MERGE it is out of scope already.
      const stored = { ...scope, sources: into ? [] : sources, stored: true };
      const checked = target ? checkInsert(insert, values, target, stored) : values;
      return isPlainRows(checked) ? checked : rewrite(checked, stored);
    }
    if (child !== onConflict || !sources[0]) return rewrite(child, scope);
    return rewrite(child, { ...scope, sources: [...sources, { ...sources[0], name: "excluded" }] });
  });
}

// Raw text nested in raw text is part of one statement, which has been checked as a whole.
function rewriteText(node: Node, scope: Scope): Node {
  return isPlainRaw(node)
    ? mapChildren(node, (child) => rewriteText(child, scope))
    : rewrite(node, scope);
}
