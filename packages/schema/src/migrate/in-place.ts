import { quoteName } from "@pgfixed/sql";
import { exactValueSql } from "../type-change.ts";
import type { Blueprint } from "./blueprint.ts";
import { addConstraintSql, type Constraint, constraintSql } from "./constraints.ts";
import { guardedSql, valueFunctionSql, wantedSql } from "./conversion.ts";
import { deferCheckSql } from "./deferred-checks.ts";
import { dropDependentsSql, restoreDependentsSql } from "./dependents.ts";
import { buildIndexSql, dropIndexesSql, restoreIndexesSql } from "./indexes.ts";
import { constrainDomainSql, createDomainSql, newTypeSql } from "./strict-column.ts";

/** The statements of one transaction, split at the point where the table is locked. */
export interface Locked {
  readonly lock: readonly string[];
  readonly change: readonly string[];
}

/** Takes the dependents off and locks the table. Views go first, as they do in any query. */
export function lockSql({ dependents, views, tables: [table] }: Blueprint): string[] {
  const onViews = (dependent: { relation: string }): boolean =>
    views.some((view) => view.relation === dependent.relation);
  const others = dependents.filter((dependent) => !onViews(dependent));
  // A policy or a rule on a table may read a view, which then has to outlast it.
  const early = others.filter(({ kind }) => kind === "policy" || kind === "rule");
  return [
    ...dropDependentsSql([...dependents.filter(onViews), ...early]),
    `lock table ${table.name} in access exclusive mode`,
    ...dropDependentsSql(others.filter((dependent) => !early.includes(dependent))),
  ];
}

/** Whether Postgres builds an index anew even for a change that touches no row. */
export function rebuildsIndexes({ indexes }: Blueprint): boolean {
  return indexes.some((index) => index.partitioned || index.hasExpressions || index.predicate);
}

/** The catalog route. With `deferChecks` the checks are validated after the lock is let go. */
export function catalogSql(blueprint: Blueprint, deferChecks: boolean): Locked {
  const kept = rebuildsIndexes(blueprint)
    ? blueprint
    : {
        ...blueprint,
        indexes: [],
        constraints: blueprint.constraints.filter(({ kind }) => kind === "c"),
      };
  return around(kept, [alterSql(blueprint), ...blueprint.defaults], (constraint) =>
    deferChecks && constraint.kind === "c" && constraint.validated
      ? deferCheckSql(constraint)
      : restoreConstraintSql(constraint),
  );
}

/** The rewrite route: one ALTER, whose `using` fails on any value that it would change. */
export function rewriteSql(blueprint: Blueprint): Locked {
  const { change, state, tables } = blueprint;
  const [{ name, column }] = tables;
  const using = (value: string): string =>
    `${alterSql(blueprint)}\n  using ${guardedSql(value, change)}`;
  // Rounding an array takes a subquery, which `using` allows only inside a function.
  const convert = `${quoteName(state.schema)}.${state.name}_value`;
  const alter = !change.target.array
    ? [using(wantedSql(column, change))]
    : change.rounding
      ? [
          valueFunctionSql(convert, change),
          using(`${convert}(${column})`),
          `drop function ${convert}`,
        ]
      : [using(exactValueSql(column, change.column.type, change.minorUnits))];
  return around(
    blueprint,
    [
      ...createDomainSql(blueprint),
      ...constrainDomainSql(blueprint, true),
      ...(tables.some((table) => table.default)
        ? [`alter table ${name} alter column ${column} drop default`]
        : []),
      ...alter,
      ...blueprint.defaults,
    ],
    restoreConstraintSql,
  );
}

// Postgres would put indexes and constraints back by itself, but from their old text, and without
// the names and settings that they had on partitions.
function around(
  blueprint: Blueprint,
  alter: readonly string[],
  restore: (constraint: Constraint) => string[],
): Locked {
  const { tables, constraints, indexes, dependents } = blueprint;
  return {
    lock: lockSql(blueprint),
    change: [
      ...constraints
        .filter((constraint) => !constraint.fromDomain)
        .map((constraint) => constraintSql("drop", constraint)),
      ...dropIndexesSql(indexes),
      ...alter,
      ...tables.flatMap((table) => table.storage),
      ...restoreIndexesSql(indexes, buildIndexSql),
      ...constraints.flatMap(restore),
      ...restoreDependentsSql(dependents),
      ...blueprint.dropOldDomain,
    ],
  };
}

function alterSql(blueprint: Blueprint): string {
  const [{ name, column }] = blueprint.tables;
  return `alter table ${name} alter column ${column} type ${newTypeSql(blueprint)}`;
}

function restoreConstraintSql(constraint: Constraint): string[] {
  return [addConstraintSql(constraint, constraint.validated), ...constraint.properties];
}
