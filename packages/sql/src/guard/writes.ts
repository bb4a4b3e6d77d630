import type { ExecuteStmt, InsertStmt, MergeStmt, Node, RangeVar, ResTarget } from "libpg-query";
import { cast } from "./casts.ts";
import type { Catalog } from "./catalog.ts";
import { evaluate } from "./expressions.ts";
import { floatParameters } from "./float-parameters.ts";
import { fromClause, tableRelation } from "./from-clause.ts";
import { as, items, parse, unreadable } from "./parser.ts";
import { outputOf, rowOf, withCtes } from "./queries.ts";
import { columnAt, type Scope, type Source, sourceOf, within } from "./scope.ts";
import { Target, type Write } from "./target.ts";
import { input, losing, UNKNOWN } from "./value.ts";

export interface Findings {
  readonly writes: Write[];
  /** Whether a statement writes to something that the catalog does not know. */
  unresolved: boolean;
}

/** The values that statements put in NUMERIC columns, with the catalog as it is before they run. */
export function findWrites(statements: readonly (Node | undefined)[], catalog: Catalog): Findings {
  const findings: Findings = { writes: [], unresolved: false };

  try {
    for (const node of statements) {
      const parameter = parametersOf(node, catalog, (index) =>
        input({ kind: "parameter", index }, "untyped"),
      );
      visit(node, { catalog, sources: [], ctes: new Map(), parameter }, findings);
    }
  } catch (error) {
    // Nesting deep enough to overflow the stack.
    throw error instanceof RangeError ? unreadable(error) : error;
  }
  return findings;
}

/** Whether a statement runs an `insert`, `update`, `merge` or `execute`, to any table. */
export function writesAnything(node: Node | undefined): boolean {
  if (!node) return false;
  if ("InsertStmt" in node || "UpdateStmt" in node || "MergeStmt" in node) return true;
  const ctes = clauseOf(node)?.ctes?.map((cte) => as("CommonTableExpr", cte)?.ctequery) ?? [];
  return "ExecuteStmt" in node || [wrapped(node), ...ctes].some(writesAnything);
}

function parametersOf(
  statement: Node | undefined,
  catalog: Catalog,
  given: Scope["parameter"],
): Scope["parameter"] {
  let floats: Set<number> | undefined;
  return (index) => {
    floats ??= floatParameters(statement, catalog);
    return floats.has(index) ? losing("parameter", given(index)) : given(index);
  };
}

function visit(node: Node | undefined, outer: Scope, findings: Findings): void {
  if (!node) return;
  const scope = withCtes(clauseOf(node), outer, (query, inner) => visit(query, inner, findings));
  if ("InsertStmt" in node) insert(node.InsertStmt, scope, findings);
  else if ("MergeStmt" in node) merge(node.MergeStmt, scope, findings);
  else if ("ExecuteStmt" in node) execute(node.ExecuteStmt, scope, findings);
  else if ("UpdateStmt" in node) {
    const { relation = {}, targetList, fromClause: from } = node.UpdateStmt;
    const inner = () => within(scope, [own(relation, scope), ...fromClause(from, scope)]);
    assign(new Target(relation, scope.catalog, findings), targetList, inner);
  } else visit(wrapped(node), scope, findings);
}

// Postgres takes a write in a `with` clause only at the top of a statement.
function clauseOf(node: Node): InsertStmt["withClause"] {
  return (Object.values(node)[0] as InsertStmt).withClause;
}

/** The statement that another one runs. */
function wrapped(node: Node): Node | undefined {
  const explain = as("ExplainStmt", node);
  const runs = explain?.options?.some((option) => {
    const { defname, arg } = as("DefElem", option) ?? {};
    return defname === "analyze" && !/^(false|off)$/i.test(as("String", arg)?.sval ?? "");
  });
  return runs ? explain?.query : (as("CopyStmt", node) ?? as("CreateTableAsStmt", node))?.query;
}

function own(relation: RangeVar, scope: Scope): Source {
  return sourceOf(tableRelation(relation, scope));
}

function insert(statement: InsertStmt, scope: Scope, findings: Findings): void {
  const { relation = {}, cols, selectStmt, onConflictClause } = statement;
  const target = new Target(relation, scope.catalog, findings);
  const query = as("SelectStmt", selectStmt);
  if (query?.valuesLists && !query.withClause) {
    // Here each value is cast to its column by itself, not to a type that all rows share.
    for (const row of query.valuesLists) target.putRow(cols, () => rowOf(items(row), scope));
  } else if (selectStmt) target.putRow(cols, () => outputOf(selectStmt, scope));

  assign(target, onConflictClause?.targetList, () => {
    const existing = own(relation, scope);
    return within(scope, [existing, sourceOf({ ...existing.all, name: "excluded" })]);
  });
}

function merge(statement: MergeStmt, scope: Scope, findings: Findings): void {
  const { relation = {}, sourceRelation, mergeWhenClauses = [] } = statement;
  const target = new Target(relation, scope.catalog, findings);
  const source = () => fromClause(sourceRelation && [sourceRelation], scope);
  for (const node of mergeWhenClauses) {
    const { commandType, matchKind, targetList, values } = as("MergeWhenClause", node) ?? {};
    if (commandType === "CMD_UPDATE") {
      const matched = () => (matchKind === "MERGE_WHEN_MATCHED" ? source() : []);
      assign(target, targetList, () => within(scope, [own(relation, scope), ...matched()]));
    } else if (values) target.putRow(targetList, () => rowOf(values, within(scope, source())));
  }
}

function assign(target: Target, assignments: readonly Node[] = [], scope: () => Scope): void {
  for (const node of assignments) {
    const assignment = as("ResTarget", node) as ResTarget;
    target.put(assignment, () => {
      const { source, colno = 1 } = as("MultiAssignRef", assignment.val) ?? {};
      if (!source) return evaluate(assignment.val, scope());
      const row = as("RowExpr", source)?.args;
      const query = as("SubLink", source)?.subselect;
      return columnAt(row ? rowOf(row, scope()) : outputOf(query, scope()), colno - 1);
    });
  }
}

function execute({ name = "", params = [] }: ExecuteStmt, scope: Scope, findings: Findings): void {
  const text = scope.catalog.prepared(name);
  if (text === undefined) {
    findings.unresolved = true;
    return;
  }
  // The catalog keeps the whole text that held the `prepare`, or a driver's bare statement.
  const statements = parse(text).map(({ stmt }) => stmt);
  const named = statements
    .flatMap((node) => as("PrepareStmt", node) ?? [])
    .filter((p) => p.name === name);
  for (const { query, argtypes = [] } of named.length > 0 ? named : [{ query: statements[0] }]) {
    const parameter = (index: number) => {
      const value = params[index] ? evaluate(params[index], scope) : UNKNOWN;
      // Postgres ignores the modifier of a parameter's type.
      const type = as("TypeName", argtypes[index]);
      return type ? cast(value, { ...type, typmods: [] }, scope.catalog) : value;
    };
    visit(query, { ...scope, parameter: parametersOf(query, scope.catalog, parameter) }, findings);
  }
}
