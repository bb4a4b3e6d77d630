import { quoteName } from "@pgfixed/sql";
import { exactValueSql } from "../type-change.ts";
import { type Blueprint, type ColumnBlueprint, defaultsSql } from "./blueprint.ts";
import { addConstraintSql, type Constraint, constraintSql } from "./constraints.ts";
import { guardedSql, valueFunctionSql, wantedSql } from "./conversion.ts";
import { deferCheckSql } from "./deferred-checks.ts";
import { dropDependentsSql, restoreDependentsSql } from "./dependents.ts";
import { buildIndexSql, dropIndexesSql, restoreIndexesSql } from "./indexes.ts";
import { markConvertedSql } from "./minor-units.ts";
import {
  noteNotNullSql,
  notePartitionNamesSql,
  restoreNotNullSql,
  restorePartitionNamesSql,
} from "./partition-names.ts";
import { touchesNoRow } from "./request.ts";
import { constrainDomainSql, createDomainSql, newTypeSql } from "./strict-column.ts";

/** The statements of one transaction, split at the point where the table is locked. */
export interface Locked {
  readonly lock: readonly string[];
  readonly change: readonly string[];
}

/** How the catalog and rewrite routes may vary. */
export interface InPlaceOptions {
  /** Whether to leave the checks to be validated after the lock is let go. */
  readonly deferChecks?: boolean;
  /** Whether to note the names of partitions' indexes and foreign keys, and give them back. */
  readonly keepsNames?: boolean;
  /** The statements that set a column's defaults. */
  readonly defaults?: (column: ColumnBlueprint) => string[];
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

/**
 * The catalog and rewrite routes: one ALTER for all the columns. Where it converts a column, its
 * `using` fails on any value that it would change.
 *
 * Postgres would put indexes and constraints back by itself, but from their old text, and without
 * the names and settings that they had on partitions.
 */
export function inPlaceSql(blueprint: Blueprint, options: InPlaceOptions = {}): Locked {
  const {
    columns,
    dependents,
    tables: [table],
  } = blueprint;
  const converting = columns.filter(({ change }) => !touchesNoRow(change));
  const rebuilds = converting.length > 0 || rebuildsIndexes(blueprint);
  const indexes = rebuilds ? blueprint.indexes : [];
  const constraints = blueprint.constraints.filter(({ kind }) => rebuilds || kind === "c");
  const {
    deferChecks = false,
    defaults = defaultsSql,
    keepsNames = blueprint.constraints.some(({ kind, partitioned }) => kind === "f" && partitioned),
  } = options;
  const helped = converting.filter(({ change }) => change.target.array && change.rounding);
  const restore = (constraint: Constraint): string[] =>
    deferChecks && constraint.kind === "c" && constraint.validated
      ? deferCheckSql(constraint)
      : [addConstraintSql(constraint, constraint.validated), ...constraint.properties];
  // Giving a NOT NULL its name back reads the partition, which a large table is to be spared.
  const required = columns.filter(
    ({ tables: [root] }) => root.kind === "p" && root.notNull && !deferChecks,
  );

  return {
    lock: lockSql(blueprint),
    change: [
      ...(keepsNames ? [notePartitionNamesSql(table.name)] : []),
      ...[
        ...constraints.filter(({ added }) => !added),
        ...columns.flatMap((it) => it.oldChecks),
      ].map((constraint) => constraintSql("drop", constraint)),
      ...dropIndexesSql(indexes),
      ...required.map(({ change }) => noteNotNullSql(table.name, change.column)),
      ...converting.flatMap(clearWaySql),
      ...helped.map((column) =>
        valueFunctionSql(helperName(column), column.tables[0].type, column.change),
      ),
      `alter table ${table.name} ${columns.map(alterSql).join(",\n  ")}`,
      ...helped.map((column) => `drop function ${helperName(column)}`),
      ...required.map(({ change }) => restoreNotNullSql(change.column)),
      ...columns.flatMap((column) => [
        ...defaults(column),
        ...column.tables.flatMap(({ storage }) => storage),
        ...markConvertedSql(column.change),
      ]),
      ...restoreIndexesSql(indexes, buildIndexSql),
      ...constraints.flatMap(restore),
      ...(keepsNames ? [restorePartitionNamesSql(table.name)] : []),
      ...restoreDependentsSql(dependents),
      ...columns.flatMap((column) => column.dropOldDomain),
    ],
  };
}

function clearWaySql(column: ColumnBlueprint): string[] {
  const [table] = column.tables;
  return [
    ...createDomainSql(column, table),
    ...constrainDomainSql(column, true),
    ...(column.tables.some((each) => each.default)
      ? [`alter table ${table.name} alter column ${table.column} drop default`]
      : []),
  ];
}

function alterSql(blueprint: ColumnBlueprint): string {
  const {
    change,
    tables: [{ column }],
  } = blueprint;
  const alter = `alter column ${column} type ${newTypeSql(blueprint)}`;
  if (touchesNoRow(change)) return alter;
  const value = !change.target.array
    ? wantedSql(column, change)
    : change.rounding
      ? `${helperName(blueprint)}(${column})`
      : exactValueSql(column, change.column.type, change.minorUnits);
  return `${alter}\n  using ${guardedSql(value, change)}`;
}

// Rounding an array takes a subquery, which `using` allows only inside a function.
function helperName({ state }: ColumnBlueprint): string {
  return `${quoteName(state.schema)}.${state.name}_value`;
}
