import { FixedError } from "@pgfixed/core";
import { parseStrictCheck } from "@pgfixed/sql/internal";
import { CONSTRAINTS, type Constraint, DOMAIN_RULES } from "./constraints.ts";
import { ATTACHMENTS, type Dependent, VIEWS, type View } from "./dependents.ts";
import { INDEXES, type Index } from "./indexes.ts";
import { readPositional } from "./positional.ts";
import type { Refusal } from "./refusal.ts";
import type { Change, Some } from "./request.ts";
import type { Session } from "./session.ts";
import { replaceColumn } from "./sql-text.ts";
import type { Job } from "./state.ts";
import { dropOldDomainSql, isOldStrictCheck, newStrictCheck } from "./strict-column.ts";
import { SURROUNDINGS, type Surroundings } from "./surroundings.ts";
import { readTables, type Table } from "./tables.ts";
import { translateCondition, translateDefault } from "./translation.ts";
import { unitUseTest } from "./unit-use.ts";

/** What has to be carried over, with checks and predicates put in terms of the new types. */
interface Carried {
  readonly constraints: readonly Constraint[];
  readonly indexes: readonly Index[];
  readonly views: readonly View[];
  /** The views, then the triggers, policies and so on, in the order of their making. */
  readonly dependents: readonly Dependent[];
}

/** All that hangs on one column. */
export interface ColumnBlueprint extends Job, Carried {
  readonly tables: Some<Table>;
  /** The new default of each table that has one, as SQL. */
  readonly defaults: readonly { readonly table: Table; readonly value: string }[];
  readonly unfitDefaults: readonly Refusal[];
  /** The dependents whose results would not simply follow a change of unit or of arithmetic. */
  readonly computing: readonly Dependent[];
  readonly surroundings: Surroundings;
  /** What made the column strict until now: checks, and the statements that drop its domain. */
  readonly oldChecks: readonly Constraint[];
  readonly dropOldDomain: readonly string[];
}

/** All that hangs on the columns of one table that change together. What they share is here once. */
export interface Blueprint extends Carried {
  readonly columns: Some<ColumnBlueprint>;
  /** The table and all below it, as its first column sees them. */
  readonly tables: Some<Table>;
  /** The functions and procedures that may use the table's columns by position. */
  readonly positional: readonly string[];
}

/** Reads the blueprint from the catalog as it is now. */
export function readBlueprint(session: Session, jobs: Some<Job>): Promise<Blueprint> {
  return session.tentatively(async () => {
    await session.run("set local jit = off");
    const located: Located[] = [];
    for (const job of jobs) {
      located.push({ ...job, tables: await readTables(session, job.change.column) });
    }
    const read: ColumnBlueprint[] = [];
    for (const column of located) read.push(await readColumn(session, column, located));
    const columns = read as [ColumnBlueprint, ...ColumnBlueprint[]];
    const [{ tables }] = columns;
    const depth = ({ table }: { table: string }): number =>
      tables.findIndex(({ name }) => name === table);
    // A column's list has every view over a view of its own. So a view that only a later column has
    // reads none of an earlier one's, and can be made first.
    const views = merged(
      columns.map((column) => column.views),
      ({ label }) => label,
    )
      .toReversed()
      .flat();
    const others = columns.map(({ dependents, views }) => dependents.slice(views.length));
    const key = ({ table, name }: Constraint | Index): string => `${table}.${name}`;
    return {
      columns,
      tables,
      constraints: merged(
        columns.map((column) => column.constraints),
        key,
      )
        .flat()
        .sort((a, b) => depth(a) - depth(b)),
      indexes: merged(
        columns.map((column) => column.indexes),
        key,
      )
        .flat()
        .sort((a, b) => depth(b) - depth(a)),
      views,
      dependents: [...views, ...merged(others, ({ label }) => label).flat()],
      positional: await readPositional(session, tables),
    };
  });
}

/** The names of what the migration carries over, for the plan. */
export function carried(column: ColumnBlueprint): string[] {
  const { tables, defaults, constraints, indexes, dependents } = column;
  return [
    ...(defaults.length > 0 ? ["the default"] : []),
    ...(tables.some((table) => table.notNull) ? ["NOT NULL"] : []),
    ...[
      ...constraints.filter(({ added }) => added !== "strict"),
      ...indexes.filter((index) => !index.parent),
      ...dependents.filter((dependent) => dependent.create),
    ].map(({ label }) => label),
  ];
}

/** The statements that set a column's new defaults. */
export function defaultsSql({ defaults }: ColumnBlueprint): string[] {
  return defaults.map(
    ({ table, value }) =>
      `alter table only ${table.name} alter column ${table.column} set default ${value}`,
  );
}

type Located = Job & Pick<ColumnBlueprint, "tables">;

// Each list, less what an earlier one has.
function merged<T>(lists: readonly (readonly T[])[], key: (item: T) => string): T[][] {
  const seen = new Set<string>();
  return lists.map((list) => list.filter((item) => !seen.has(key(item)) && seen.add(key(item))));
}

async function readColumn(
  session: Session,
  { change, state, tables }: Located,
  together: readonly Located[],
): Promise<ColumnBlueprint> {
  const subject = [tables.map((table) => table.oid), change.column.name];
  // One check may compare two of the columns.
  const translate = async (condition: string): Promise<string> => {
    let text = condition;
    for (const each of together) {
      text = await translateCondition(session, each.change, each.tables[0].column, text);
    }
    return text;
  };

  const [constraints, oldChecks]: [Constraint[], Constraint[]] = [[], []];
  for (const constraint of [
    ...(await session.records<Constraint>(CONSTRAINTS, subject)),
    ...(change.column.type.constrained ? await readDomainRules(session, subject, tables[0]) : []),
  ]) {
    const { kind, name, definition } = constraint;
    if (together.some((each) => name.startsWith(`${each.state.name}_`))) continue;
    if (isOldStrictCheck(constraint, change.column)) oldChecks.push(constraint);
    else if (kind === "f") constraints.push(constraint);
    else constraints.push({ ...constraint, definition: await translate(definition) });
  }
  const indexes: Index[] = [];
  for (const index of await session.records<Index>(INDEXES, subject)) {
    indexes.push({ ...index, predicate: index.predicate && (await translate(index.predicate)) });
  }
  const views = await session.records<View>(VIEWS, subject);
  const dependents = [...views, ...(await session.records<Dependent>(ATTACHMENTS, subject))];
  const [surroundings] = (await session.records(SURROUNDINGS, [
    ...subject,
    views.map((view) => view.oid),
  ])) as [Surroundings];

  return {
    change,
    state,
    tables,
    ...(await readDefaults(session, change, tables)),
    constraints: [...constraints, ...newStrictCheck(change, tables[0])],
    indexes,
    views,
    dependents,
    computing: await thatCompute(change, dependents),
    surroundings,
    oldChecks,
    dropOldDomain: await dropOldDomainSql(session, change.column),
  };
}

async function readDomainRules(
  session: Session,
  subject: unknown[],
  { column }: Table,
): Promise<Constraint[]> {
  const rules = await session.records<Constraint>(DOMAIN_RULES, subject);
  return rules
    .filter((rule) => !parseStrictCheck(rule.definition))
    .map((rule) => ({
      ...rule,
      definition: replaceColumn(rule.definition, "VALUE", () => column),
    }));
}

async function readDefaults(
  session: Session,
  change: Change,
  tables: readonly Table[],
): Promise<Pick<ColumnBlueprint, "defaults" | "unfitDefaults">> {
  // Partitions mostly share one default.
  const translated = new Map<string, string | FixedError>();
  const defaults: { table: Table; value: string }[] = [];
  for (const table of tables) {
    if (table.default === null) continue;
    const value = translated.get(table.default) ?? (await translateDefault(session, change, table));
    translated.set(table.default, value);
    if (typeof value === "string") defaults.push({ table, value });
  }
  const unfitDefaults = [...translated.values()]
    .filter((value) => value instanceof FixedError)
    .map(({ code, message }) => ({ code, message }));
  return { defaults, unfitDefaults };
}

async function thatCompute(change: Change, dependents: readonly Dependent[]): Promise<Dependent[]> {
  const sameArithmetic = change.column.type.kind === "numeric" && !change.minorUnits;
  if (sameArithmetic || dependents.length === 0) return [];
  const computes = await unitUseTest(change.column.name);
  return dependents.filter(({ create }) => create && computes(create));
}
