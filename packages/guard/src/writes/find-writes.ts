// Finds each value that a statement stores, and the column that it goes into.
import type { QualifiedName } from "../catalog/catalog.ts";
import { typeNamed } from "../catalog/types.ts";
import { cast } from "../evaluate/casts.ts";
import { fromClause, tableRelation } from "../evaluate/from-clause.ts";
import { rowOf, withCtes } from "../evaluate/queries.ts";
import { isGap, reachOf, within } from "../evaluate/relations.ts";
import type { Scope } from "../evaluate/scope.ts";
import { memoized, refused, UNKNOWN, type Value } from "../evaluate/value.ts";
import type { Assignment, Command, Query, QueryOf } from "../syntax/nodes.ts";
import { readScript, unreadable } from "../syntax/script.ts";
import { floatUses } from "./float-parameters.ts";
import { type Findings, Target } from "./target.ts";

const FLOAT_PARAMETER =
  "has a parameter that Postgres may take for a float where the statement uses it again. " +
  "Give each use its own parameter.";

/** Adds the steps of one statement's writes to `findings`. */
export function findWrites(command: Command, outer: Scope, findings: Findings): void {
  const uses = memoized(() => floatUses(command, outer.catalog));
  const parameter: Scope["parameter"] = (node, site) => {
    const value = outer.parameter(node, site);
    // Where this very use is the one beside a float, evaluating it makes it NUMERIC.
    const elsewhere = uses()
      .get(node.index)
      ?.some((use) => use !== node);
    return elsewhere ? refused(value, FLOAT_PARAMETER) : value;
  };
  visit(command, { ...outer, parameter }, findings);
}

function visit(command: Command, outer: Scope, findings: Findings, created?: QualifiedName): void {
  if (command.kind === "create-table") visit(command.command, outer, findings, command.name);
  if (command.kind === "execute") execute(command, outer, findings, created);
  if (!("with" in command)) return;
  // Postgres takes a write in a `with` clause only at the top of a statement.
  const scope = withCtes(command.with, outer, (query, inner) => visit(query, inner, findings));
  const table = created ?? (command.kind === "select" ? command.into : undefined);
  if (table) createTable(table, command, outer, findings);
  else if (command.kind === "insert") insert(command, scope, findings);
  else if (command.kind === "merge") merge(command, scope, findings);
  else if (command.kind === "update") {
    const inner = () =>
      within(scope, [
        reachOf(tableRelation(command.table, scope)),
        ...fromClause(command.from, scope),
      ]);
    update(new Target(command.table.name, scope, findings), command.set, inner);
  }
}

function insert(
  { table, places, rows, onConflict }: QueryOf<"insert">,
  scope: Scope,
  findings: Findings,
): void {
  const target = new Target(table.name, scope, findings);
  if (rows?.kind === "values" && !rows.with && rows.conditions.length === 0) {
    // Here each value is cast to its column by itself, not to a type that all rows share.
    for (const row of rows.rows) target.putRow(places, () => rowOf(row, scope));
  } else if (rows) target.putQuery(places, rows, () => scope);

  update(target, onConflict, () => {
    const existing = tableRelation(table, scope);
    return within(scope, [{ all: existing, named: [existing, { ...existing, name: "excluded" }] }]);
  });
}

function merge({ table, from, actions }: QueryOf<"merge">, scope: Scope, findings: Findings): void {
  const target = new Target(table.name, scope, findings);
  const source = memoized(() => fromClause(from, scope));
  for (const action of actions) {
    if (action.kind === "insert") {
      target.putRow(action.places, () => rowOf(action.values, within(scope, source())));
    } else {
      const sources = () => [
        reachOf(tableRelation(table, scope)),
        ...(action.matched ? source() : []),
      ];
      update(target, action.set, () => within(scope, sources()));
    }
  }
}

function update(target: Target, assignments: readonly Assignment[], work: () => Scope): void {
  const scope = memoized(work);
  for (const { places, value, row } of assignments) {
    if (row && value.kind === "subquery") target.putQuery(places, value.query, scope);
    else
      target.putRow(places, () =>
        rowOf(row && value.kind === "row" ? value.items : [value], scope()),
      );
  }
}

// A new table's columns take their values' types, so only one that a cast or a rounding gives a
// scale can have lost a digit.
function createTable(table: QualifiedName, query: Query, scope: Scope, findings: Findings): void {
  for (const column of scope.relation(query, scope).columns) {
    const value = isGap(column) ? UNKNOWN : column.value();
    if (isGap(column) || value.kind !== "numeric" || !value.type) continue;
    findings.obligations.add(value.steps, `${table.name}.${column.name}`);
  }
}

function execute(
  { name, args }: Command & { kind: "execute" },
  scope: Scope,
  findings: Findings,
  created: QualifiedName | undefined,
): void {
  const text = scope.catalog.prepared(name);
  if (text === undefined) {
    findings.unresolved = true;
    return;
  }
  // The catalog keeps the whole text that held the `prepare`, or a driver's bare statement.
  const commands = (readScript(text) ?? unreadable(text)).statements.map(({ command }) => command);
  const named = commands.flatMap((command) =>
    command.kind === "prepare" && command.name === name ? [command] : [],
  );
  for (const { query, types } of named.length > 0 ? named : [{ query: commands[0], types: [] }]) {
    const values = args.map((argument, index) =>
      memoized((): Value => {
        const value = scope.evaluate(argument, scope);
        const type = types[index];
        // Postgres ignores the modifier of a parameter's type.
        return type ? cast(value, typeNamed({ ...type, modifiers: [] }, scope.catalog)) : value;
      }),
    );
    const inner: Scope = {
      ...scope,
      text,
      upkeep: undefined,
      parameter: ({ index }) => values[index]?.() ?? UNKNOWN,
    };
    if (query)
      findWrites(
        created ? { kind: "create-table", name: created, command: query } : query,
        inner,
        findings,
      );
  }
}
