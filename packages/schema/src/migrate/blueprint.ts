import { FixedError } from "@pgfixed/core";
import { parseStrictCheck } from "@pgfixed/sql/internal";
import { CONSTRAINTS, type Constraint, DOMAIN_RULES } from "./constraints.ts";
import { ATTACHMENTS, type Dependent, VIEWS, type View } from "./dependents.ts";
import { INDEXES, type Index } from "./indexes.ts";
import type { Refusal } from "./refusal.ts";
import type { Change } from "./request.ts";
import type { Session } from "./session.ts";
import { replaceColumn } from "./sql-text.ts";
import type { State } from "./state.ts";
import { dropOldDomainSql } from "./strict-column.ts";
import { SURROUNDINGS, type Surroundings } from "./surroundings.ts";
import { readTables, type Table } from "./tables.ts";
import { translateCondition, translateDefault } from "./translation.ts";
import { unitUseTest } from "./unit-use.ts";

/** All that hangs on a column, with its defaults, checks and predicates put in terms of the new type. */
export interface Blueprint {
  readonly change: Change;
  readonly state: State;
  readonly tables: readonly [Table, ...Table[]];
  /** The statements that set the new defaults. */
  readonly defaults: readonly string[];
  readonly unfitDefaults: readonly Refusal[];
  readonly constraints: readonly Constraint[];
  readonly indexes: readonly Index[];
  readonly views: readonly View[];
  /** The views, then the triggers, policies and so on, in the order of their making. */
  readonly dependents: readonly Dependent[];
  /** Those whose results would not simply follow a change of unit or of arithmetic. */
  readonly computing: readonly Dependent[];
  readonly surroundings: Surroundings;
  readonly dropOldDomain: readonly string[];
}

/** Reads the blueprint from the catalog as it is now. */
export function readBlueprint(session: Session, change: Change, state: State): Promise<Blueprint> {
  return session.tentatively(async () => {
    // Postgres then prints each name with its schema, and quotes only where it must.
    await session.run(
      "set local search_path = pg_catalog, pg_temp",
      "set local quote_all_identifiers = off",
      "set local standard_conforming_strings = on",
      "set local jit = off",
    );
    const tables = await readTables(session);
    const subject = [tables.map((table) => table.oid), change.column.name];
    const translate = (condition: string): Promise<string> =>
      translateCondition(session, change, tables[0].column, condition);

    const constraints: Constraint[] = [];
    for (const constraint of [
      ...(await session.records<Constraint>(CONSTRAINTS, subject)),
      ...(await readDomainRules(session, subject, tables[0])),
    ]) {
      const { kind, name, definition } = constraint;
      if (name.startsWith(`${state.name}_`)) continue;
      constraints.push(
        kind === "c" ? { ...constraint, definition: await translate(definition) } : constraint,
      );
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
      constraints,
      indexes,
      views,
      dependents,
      computing: await thatCompute(change, dependents),
      surroundings,
      dropOldDomain: await dropOldDomainSql(session),
    };
  });
}

/** The names of what the migration carries over, for the plan. */
export function carried({
  tables,
  defaults,
  constraints,
  indexes,
  dependents,
}: Blueprint): string[] {
  return [
    ...(defaults.length > 0 ? ["the default"] : []),
    ...(tables.some((table) => table.notNull) ? ["NOT NULL"] : []),
    ...[
      ...constraints,
      ...indexes.filter((index) => !index.parent),
      ...dependents.filter((dependent) => dependent.create),
    ].map(({ label }) => label),
  ];
}

async function readDomainRules(
  session: Session,
  subject: unknown[],
  { column }: Table,
): Promise<Constraint[]> {
  if (!session.column.type.constrained) return [];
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
): Promise<Pick<Blueprint, "defaults" | "unfitDefaults">> {
  // Partitions mostly share one default.
  const translated = new Map<string, string | FixedError>();
  const defaults: string[] = [];
  for (const table of tables) {
    if (table.default === null) continue;
    const value = translated.get(table.default) ?? (await translateDefault(session, change, table));
    translated.set(table.default, value);
    if (typeof value !== "string") continue;
    defaults.push(
      `alter table only ${table.name} alter column ${table.column} set default ${value}`,
    );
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
