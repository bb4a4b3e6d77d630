import { quoteName } from "@pgfixed/sql";
import { catalogSql, quoteLiteral, unfitPattern } from "@pgfixed/sql/internal";
import { type Blueprint, type ColumnBlueprint, defaultsSql } from "./blueprint.ts";
import { constraintSql } from "./constraints.ts";
import { functionSql, valueFunctionSql, wantedSql } from "./conversion.ts";
import { restoreDependentsSql } from "./dependents.ts";
import { lockSql } from "./in-place.ts";
import { restoreIndexesSql } from "./indexes.ts";
import { markConvertedSql } from "./minor-units.ts";
import type { State } from "./state.ts";
import { constrainDomainSql, createDomainSql, newTypeSql } from "./strict-column.ts";
import { notNullTwins, twinName } from "./twins.ts";

/** The name of one of a shadow column's two functions, as SQL. */
export function functionName(
  { schema, name }: Pick<State, "schema" | "name">,
  job: "value" | "sync",
): string {
  return `${quoteName(schema)}.${name}_${job}`;
}

/** Adds the shadow column, with the state in its comment, and the trigger that keeps it in step. */
export function prepareSql(column: ColumnBlueprint): string[] {
  const { change, state, tables } = column;
  const [table] = tables;
  const [value, sync] = [functionName(state, "value"), functionName(state, "sync")];
  const trigger = quoteName(triggerName(column));
  // An unfit write goes through, as the old type allows, and leaves a NULL for the verification.
  // So does any write once another tool has dropped the shadow, as `drizzle-kit push` would.
  const body = `
  declare wanted numeric${change.target.array ? "[]" : ""};
  begin
    wanted := ${wantedSql(`new.${table.column}`, change)};
    new.${state.name} := case when wanted::text !~ '${unfitPattern(change.to, change.target.array)}'
      then wanted::${change.target.sql} end;
    return new;
  exception when undefined_column then return new;
  end`;
  return [
    ...createDomainSql(column, table),
    valueFunctionSql(value, table.type, change),
    functionSql(`${sync}() returns trigger`, body, change),
    `grant execute on function ${value} to public`,
    ...(table.mine ? [] : [value, sync].map((f) => `alter function ${f} owner to ${table.owner}`)),
    `alter table ${table.name} add column ${state.name} ${newTypeSql(column)}`,
    `comment on column ${table.name}.${state.name} is ${quoteLiteral(JSON.stringify(state))}`,
    // The column has only NULLs, and the check binds every write from here on.
    ...constrainDomainSql(column, false),
    `create trigger ${trigger} before insert or update on ${table.name}\n  for each row execute function ${sync}()`,
    ...tables.map(({ name }) => `alter table only ${name} enable always trigger ${trigger}`),
  ];
}

/** SQL for whether each of a row's shadows holds what its column is to become, on any search path. */
export function inStepSql({ columns }: Blueprint): string {
  const each = columns.map(({ change, state, tables: [{ column }] }) => {
    const shadow = `${state.name}::numeric${change.target.array ? "[]" : ""}`;
    const equal = catalogSql`${shadow} = ${functionName(state, "value")}(${column})`;
    return `(${column} is null and ${state.name} is null or (${equal}) is true)`;
  });
  return each.join(" and ");
}

/** Puts each shadow column in its old one's place, and the twins in the places of their originals. */
export function swapSql(blueprint: Blueprint): { lock: string[]; change: string[] } {
  const {
    columns,
    constraints,
    indexes,
    dependents,
    tables: [{ name }],
  } = blueprint;
  return {
    lock: lockSql(blueprint),
    change: [
      ...columns.map(({ state }) => `drop function ${functionName(state, "sync")} cascade`),
      ...constraints
        .filter((constraint) => constraint.kind === "f")
        .map((constraint) => constraintSql("drop", constraint)),
      ...columns.map(({ tables: [{ column }] }) => `alter table ${name} drop column ${column}`),
      ...columns.flatMap(takePlaceSql),
      ...notNullTwins(blueprint).map((twin) => constraintSql("drop", twin)),
      ...restoreIndexesSql(
        indexes,
        (index) =>
          `alter index ${index.schema}.${twinName(blueprint, index)} rename to ${index.name}`,
      ),
      ...constraints.flatMap((each) => [
        `alter table ${each.table} rename constraint ${twinName(blueprint, each)} to ${each.name}`,
        ...each.properties,
      ]),
      ...restoreDependentsSql(dependents),
      ...columns.flatMap((column) => column.dropOldDomain),
    ],
  };
}

function takePlaceSql(blueprint: ColumnBlueprint): string[] {
  const { change, state, tables } = blueprint;
  const [{ name, column }] = tables;
  return [
    `drop function ${functionName(state, "value")}`,
    `alter table ${name} rename column ${state.name} to ${column}`,
    `comment on column ${name}.${column} is null`,
    ...defaultsSql(blueprint),
    // The validated checks spare these a scan. A partition takes its parent's name for the
    // constraint unless it has one already.
    ...tables.toReversed().flatMap((table) => table.notNull ?? table.namedNotNull ?? []),
    ...tables.flatMap((table) => [...table.storage, ...table.properties]),
    ...markConvertedSql(change),
  ];
}

// Triggers fire in the order of their names, and this one must see what the others have made.
function triggerName({ state, surroundings }: ColumnBlueprint): string {
  const last = surroundings.triggers.findLast((each) => each.onTable && each.beforeRow)?.name ?? "";
  return `${last >= "~" ? last : ""}~${state.name}`;
}
