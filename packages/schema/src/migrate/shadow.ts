import { quoteName } from "@pgfixed/sql";
import { quoteLiteral, unfitPattern } from "@pgfixed/sql/internal";
import type { Blueprint } from "./blueprint.ts";
import { constraintSql } from "./constraints.ts";
import { functionSql, valueFunctionSql, wantedSql } from "./conversion.ts";
import { restoreDependentsSql } from "./dependents.ts";
import { type Locked, lockSql } from "./in-place.ts";
import { restoreIndexesSql } from "./indexes.ts";
import type { State } from "./state.ts";
import { constrainDomainSql, createDomainSql, domainSql, newTypeSql } from "./strict-column.ts";
import { notNullTwins, twinName } from "./twins.ts";

/** The name of one of the migration's two functions, as SQL. */
export function functionName({ schema, name }: State, job: "value" | "sync"): string {
  return `${quoteName(schema)}.${name}_${job}`;
}

/** Adds the shadow column, with the state in its comment, and the trigger that keeps it in step. */
export function prepareSql(blueprint: Blueprint): string[] {
  const { change, state, tables } = blueprint;
  const [table] = tables;
  const [value, sync] = [functionName(state, "value"), functionName(state, "sync")];
  const trigger = quoteName(triggerName(blueprint));
  // An unfit write goes through, as the old type allows, and leaves a NULL for the verification.
  const body = `
  declare wanted numeric${change.target.array ? "[]" : ""} := ${wantedSql(`new.${table.column}`, change)};
  begin
    new.${state.name} := case when wanted::text !~ '${unfitPattern(change.to, change.target.array)}'
      then wanted::${change.target.sql} end;
    return new;
  end`;
  return [
    ...createDomainSql(blueprint),
    valueFunctionSql(value, change),
    functionSql(`${sync}() returns trigger`, body, change),
    `grant execute on function ${value} to public`,
    ...(table.mine ? [] : [value, sync].map((f) => `alter function ${f} owner to ${table.owner}`)),
    `alter table ${table.name} add column ${state.name} ${newTypeSql(blueprint)}`,
    `comment on column ${table.name}.${state.name} is ${quoteLiteral(JSON.stringify(state))}`,
    // The column has only NULLs, and the check binds every write from here on.
    ...constrainDomainSql(blueprint, false),
    `create trigger ${trigger} before insert or update on ${table.name}\n  for each row execute function ${sync}()`,
    ...tables.map(({ name }) => `alter table only ${name} enable always trigger ${trigger}`),
  ];
}

/** SQL for whether a row's shadow holds what its column is to become. */
export function inStepSql({ state, tables: [{ column }] }: Blueprint): string {
  const value = `${functionName(state, "value")}(${column})`;
  const shadow = state.domain
    ? `${state.name}::numeric${state.to.includes("[]") ? "[]" : ""}`
    : state.name;
  return `num_nulls(${column}, ${state.name}) <> 1 and ${shadow} is not distinct from ${value}`;
}

/** Puts the shadow column in the old one's place, and its twins in the places of their originals. */
export function swapSql(blueprint: Blueprint): Locked {
  const { state, tables, constraints, indexes, dependents } = blueprint;
  const [{ name, column }] = tables;
  return {
    lock: lockSql(blueprint),
    change: [
      `drop function ${functionName(state, "sync")} cascade`,
      ...constraints
        .filter((constraint) => constraint.kind === "f")
        .map((constraint) => constraintSql("drop", constraint)),
      `alter table ${name} drop column ${column}`,
      `drop function ${functionName(state, "value")}`,
      `alter table ${name} rename column ${state.name} to ${column}`,
      `comment on column ${name}.${column} is null`,
      ...blueprint.defaults,
      // The validated checks spare these a scan.
      ...tables.flatMap((table) => table.notNull ?? []),
      ...notNullTwins(blueprint).map((twin) => constraintSql("drop", twin)),
      ...tables.flatMap((table) => [...table.storage, ...table.properties]),
      ...restoreIndexesSql(
        indexes,
        (index) => `alter index ${index.schema}.${twinName(state, index)} rename to ${index.name}`,
      ),
      ...constraints.flatMap((each) => [
        `alter table ${each.table} rename constraint ${twinName(state, each)} to ${each.name}`,
        ...each.properties,
      ]),
      ...restoreDependentsSql(dependents),
      ...blueprint.dropOldDomain,
    ],
  };
}

/** Removes what a migration added to `table`. Its indexes and checks go with the shadow column. */
export function undoSql(table: string, state: State): string[] {
  const domain = domainSql(state);
  return [
    `drop function if exists ${functionName(state, "sync")} cascade`,
    `alter table ${table} drop column ${state.name}`,
    `drop function if exists ${functionName(state, "value")}`,
    ...(domain ? [`drop domain if exists ${domain}`] : []),
  ];
}

// Triggers fire in the order of their names, and this one must see what the others have made.
function triggerName({ state, surroundings }: Blueprint): string {
  const last = surroundings.triggers.findLast((each) => each.onTable && each.beforeRow)?.name ?? "";
  return `${last >= "~" ? last : ""}~${state.name}`;
}
