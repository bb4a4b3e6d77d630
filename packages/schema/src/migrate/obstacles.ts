import type { Column } from "../catalog.ts";
import { isIntegral } from "../column-type.ts";
import type { Blueprint, ColumnBlueprint } from "./blueprint.ts";
import { obstacle, type Refusal } from "./refusal.ts";
import type { Change } from "./request.ts";

type Finding = string | false | null | undefined;

const DROP_FIRST = "Drop it first, and make it anew afterwards.";

/** Why this is not a column that can be migrated at all. */
export function columnObstacles({ column, minorUnits }: Change): Refusal[] {
  const { label, type, tableKind, inherited } = column;
  return found(
    !isTable(column) && `${label} is not a column of a table (${tableKind}). Migrate its source.`,
    inherited && `${label} comes from a parent table. Migrate the parent's column.`,
    type.kind === "other" &&
      `${label} is ${type.sql}. Only NUMERIC, float, money, text and integer columns are migrated.`,
    minorUnits > 0 &&
      !isIntegral(type) &&
      `${label} is ${type.sql}, and only an integer column counts minor units. ` +
        "If this one does, migrate it to scale 0 first.",
  );
}

/** What no route can carry over. `converts` is whether the rows are read and written. */
export function obstacles(blueprint: ColumnBlueprint, converts: boolean): Refusal[] {
  const { change, tables, constraints, indexes, dependents, surroundings } = blueprint;
  const { label, type, generated } = change.column;
  const owned = tables.map((table) => ({ ...table, label: `table ${table.name}` }));
  const creates = indexes.length > 0 || change.target.domain;
  return [
    ...found(
      surroundings.partitionKey && `${label} is part of a partition key, whose type cannot change.`,
      surroundings.identity && `${label} is an identity column. Drop the identity first.`,
      surroundings.typedTable &&
        `${label} belongs to a typed table. Run ALTER TABLE … NOT OF first.`,
      surroundings.securityLabel &&
        `${label} or a view of it has a security label, which cannot be carried over. Remove it first.`,
      converts && generated && `${label} is generated. Drop it, and add it with the new type.`,
      converts &&
        surroundings.rowSecurity &&
        `Row-level security hides rows of ${label} from this role. Use a role with BYPASSRLS.`,
      converts &&
        creates &&
        !surroundings.mayCreate &&
        "This role may not create objects in the table's schema. Grant it CREATE there.",
      ...[...owned, ...constraints, ...dependents]
        .filter((object) => object.alterable === false)
        .map((object) => `This role does not own ${object.label}. Use the role that does.`),
      ...tables
        .filter((table) => table.kind === "f")
        .map(
          (table) => `${table.name} is a foreign table. Detach it, and migrate it at its source.`,
        ),
      ...surroundings.rowColumns.map(
        (name) => `Column ${name} stores whole rows of the table, which pins their type.`,
      ),
      ...dependents
        .filter((dependent) => !dependent.create)
        .map((dependent) => `The ${dependent.label} depends on ${label}. ${DROP_FIRST}`),
      ...indexes
        .filter((index) => !index.valid && !index.partitioned)
        .map((index) => `The ${index.label} is invalid. Reindex or drop it first.`),
      ...constraints.map(
        (constraint) =>
          (constraint.kind === "f" &&
            (type.kind !== "numeric" || change.minorUnits > 0) &&
            `The ${constraint.label} ties ${label} to a column that would not change. ${DROP_FIRST}`) ||
          (constraint.added === "domain" &&
            type.array &&
            `The ${constraint.label} on the elements of ${label} would be lost. Drop it first.`) ||
          (type.kind === "integer" &&
            constraint.definition.includes(" / ") &&
            `The ${constraint.label} divides, and NUMERIC divides unlike an integer. ${DROP_FIRST}`),
      ),
    ),
    ...(change.minorUnits > 0 ? unitObstacles(blueprint) : []),
    ...(converts ? blueprint.unfitDefaults : []),
  ];
}

/** What only the online route cannot do. */
export function onlineObstacles(blueprint: Blueprint, nested: boolean): Refusal[] {
  const { tables, constraints, indexes, views, positional } = blueprint;
  const [{ surroundings, change }] = blueprint.columns;
  const reasons = [
    nested && "it commits many times, and this connection is inside a transaction",
    !surroundings.mayCreate && "this role may not create functions in the table's schema",
    tables.slice(1).some((table) => !table.partition) &&
      "the table has children by inheritance, which its triggers do not reach",
    ...surroundings.publications.map(
      (name) => `subscribers to publication ${name} would stop at the shadow column`,
    ),
    ...surroundings.updateRules.map((name) => `rule ${name} would act on the backfill`),
    ...views
      .filter((view) => view.kind !== "view")
      .map(({ label }) => `${label} would be refreshed while the table is locked`),
    ...indexes
      .filter((index) => !index.parent && (index.exclusion || index.timing))
      .map(({ label }) => `${label} is deferrable or an exclusion, and has no concurrent build`),
    ...constraints
      .filter((constraint) => constraint.kind === "f" && !constraint.doubles)
      .map(({ label }) => `${label} sets values or involves a partitioned table`),
  ];
  const fix = "Remove the cause, or pass --no-online (online: false) and let the table be locked.";
  return found(
    ...reasons.map((why) => why && `The online route is ruled out: ${why}. ${fix}`),
    positional.length > 0 &&
      !change.allowReorder &&
      `The online route moves a column to the end of ${change.column.table}, and these may use its ` +
        `columns by position, so that amounts would land in the wrong ones: ${positional.join("; ")}. ` +
        "Give each a list of columns, or pass --no-online (online: false), which keeps the order. " +
        "If none of them depends on it, pass --allow-reorder (allowReorder: true).",
  );
}

// After the switch from minor units these would go on working, with numbers that are wrong.
function unitObstacles({ change, computing, indexes, surroundings }: ColumnBlueprint): Refusal[] {
  const users = [
    ...computing,
    ...surroundings.triggers.filter((trigger) => trigger.namesColumn),
    ...indexes.filter((index) => index.exclusion || (index.unique && index.hasExpressions)),
  ];
  return found(
    ...[...new Set(users.map(({ label }) => label))].map(
      (label) =>
        `The ${label} uses ${change.column.label} in a way that may assume minor units. ` +
        "Drop it first, and make it anew for the new unit.",
    ),
  );
}

function isTable({ tableKind }: Column): boolean {
  return tableKind === "table" || tableKind === "partitioned";
}

function found(...findings: Finding[]): Refusal[] {
  return findings.flatMap((finding) => (finding ? [obstacle(finding)] : []));
}
