import { Fixed } from "@pgfixed/core";
import type { InsertQueryNode } from "kysely";
import { refuseRoundedColumns } from "./expressions/operands.ts";
import { scopeOf } from "./inference/queries.ts";
import type { Scope } from "./inference/scope.ts";
import { exactJson } from "./reads/exact-json.ts";
import { refuseFloats } from "./reads/filters.ts";
import { unlabelled } from "./reads/result-plans.ts";
import { longChain } from "./tree/chains.ts";
import { withoutEndings } from "./tree/endings.ts";
import { marked, markOf, redacted, replacement, restore } from "./tree/marks.ts";
import { isQuery, known, mapChildren, type Node, type Query, raw } from "./tree/nodes.ts";
import { jsonCall } from "./tree/stock-json.ts";
import { encodeRows, encodeUpdate, isBoundRows } from "./writes/bound-values.ts";

/** `given` with its bound values checked, its helpers told their scales and its JSON made exact. */
export function rewrite(given: Node, outer: Scope): Node {
  const node = known(restore(given));
  const scope = outer.parts?.get(node) ?? outer;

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
      const { target, trial } = scope;
      return descend(target && !trial ? encodeUpdate(node, target) : node, {
        ...scope,
        stored: true,
      });
    }
    case "CreateTableNode":
    case "CreateViewNode":
    case "HavingNode":
    case "OnNode":
    case "WhereNode":
      return descend(node, { ...scope, stored: true });
    case "AndNode":
    case "BinaryOperationNode":
    case "OrNode": {
      const chain = longChain(node);
      if (!scope.trial) for (const link of chain?.links ?? [node]) refuseFloats(link, scope);
      return descend(chain?.flat ?? node, scope);
    }
  }
  if (isQuery(node)) return rewriteQuery(unlabelled(withoutEndings(node)), scopeOf(node, scope));

  const mark = markOf(node);
  if (typeof mark?.note === "object") {
    const { note: helper, operands } = mark;
    if (!scope.stored) refuseRoundedColumns(helper.given, scope);
    const rewritten = operands.map((operand) => rewrite(operand, scope));
    const body = helper.build?.(rewritten, scope);
    const built = body ? marked(body, helper, rewritten) : descend(node, scope);
    return scope.redact ? redacted(built) : built;
  }
  const inner = descend(node, scope);
  const json = scope.stored ? undefined : jsonCall(inner);
  const exact = json && exactJson(inner, json, scope);
  return exact ? replacement(exact, node) : inner;
}

/** The same for a query whose own scope is known already. */
export function rewriteQuery(query: Query, scope: Scope): Node {
  return query.kind === "InsertQueryNode" ? rewriteInsert(query, scope) : descend(query, scope);
}

function descend(parent: Node, scope: Scope): Node {
  return mapChildren(parent, (child) => rewrite(child, scope));
}

function rewriteInsert(insert: InsertQueryNode, scope: Scope): Node {
  const { values, onConflict, into } = insert;
  const { target, sources, trial } = scope;
  return mapChildren(insert, (child) => {
    if (child === values) {
      const rows = target && !trial ? encodeRows(insert, values, target) : values;
      if (isBoundRows(rows)) return rows;
      // The values cannot see the table that they go into. In a MERGE it is out of scope already.
      return rewrite(rows, { ...scope, sources: into ? [] : sources, stored: true });
    }
    if (child !== onConflict || !sources[0]) return rewrite(child, scope);
    return rewrite(child, { ...scope, sources: [...sources, { ...sources[0], name: "excluded" }] });
  });
}
