import type { Blueprint } from "./blueprint.ts";
import { addConstraintSql } from "./constraints.ts";
import { buildIndexSql } from "./indexes.ts";
import { obstacle, type Refusal } from "./refusal.ts";
import { type Session, sqlState } from "./session.ts";
import { replaceRelations } from "./sql-text.ts";
import type { Table } from "./tables.ts";

// read_only_sql_transaction and insufficient_privilege
const NOT_ALLOWED = ["25006", "42501"];

/**
 * Tries the checks, indexes, views, triggers and policies on empty temporary tables that have the
 * new type, which blocks nobody. Gives those that fail, or `undefined` where it is not allowed.
 */
export async function rehearse(
  session: Session,
  blueprint: Blueprint,
): Promise<Refusal[] | undefined> {
  const { columns, tables, constraints, indexes, views, dependents } = blueprint;
  const retype = columns.map(
    ({ change, tables: [{ column }] }) =>
      `alter column ${column} type ${change.target.sql} using null`,
  );
  const standIns = new Map<string, string>();
  const refusals: Refusal[] = [];

  const redirect = (statement: string): string =>
    replaceRelations(statement, (relation, before, after) => {
      const standIn = standIns.get(relation);
      if (!standIn) return relation;
      // Where two schemas have the name, the second stand-in goes by it through an alias.
      const bareName = [...tables, ...views].find((each) => nameOf(each) === relation)?.bareName;
      const needsAlias = standIn !== bareName && !/ (on|table) $/i.test(before);
      return `pg_temp.${standIn}${needsAlias && !/^ [a-z_"]/.test(after) ? ` ${bareName}` : ""}`;
    });

  const taken = new Set<string>();
  function freeName(bareName: string): string {
    const name = taken.has(bareName) ? `pgfixed_${taken.size}` : bareName;
    taken.add(name);
    return name;
  }

  async function copy({ name, bareName, primaryKey }: Table): Promise<void> {
    const standIn = freeName(bareName);
    await session.run(
      `create temporary table ${standIn} (like ${name})`,
      `alter table pg_temp.${standIn} ${retype.join(", ")}`,
      // A view may group by the primary key alone.
      ...(primaryKey ? [`alter table pg_temp.${standIn} add ${primaryKey}`] : []),
    );
    standIns.set(name, standIn);
  }

  async function attempt(label: string, statement: string): Promise<boolean> {
    for (const table of tables) {
      if (!standIns.has(table.name) && statement.includes(table.name)) await copy(table);
    }
    try {
      await session.transaction(() => session.run(redirect(statement)));
      return true;
    } catch (error) {
      if (!sqlState(error)) throw error;
      const problem = `The ${label} would not work on ${columns[0].change.target.sql}`;
      refusals.push(obstacle(`${problem}: ${(error as Error).message}. Change or drop it first.`));
      return false;
    }
  }

  async function attemptAll(): Promise<Refusal[]> {
    // Policies and triggers know the table by its own name, so no view may take that.
    if (constraints.length + indexes.length + dependents.length > 0) await copy(tables[0]);
    for (const check of constraints.filter(({ kind }) => kind === "c")) {
      await attempt(check.label, addConstraintSql(check, false));
    }
    for (const index of indexes.filter(({ parent }) => !parent)) {
      const unnamed = { ...index, name: "", partitioned: false, tablespace: "" };
      await attempt(index.label, buildIndexSql(unnamed));
    }
    for (const { label, relation, bareName, query } of views) {
      const standIn = freeName(bareName);
      if (await attempt(label, `create temporary view ${standIn} as ${query}`)) {
        standIns.set(relation, standIn);
      }
    }
    for (const { kind, label, relation, create } of dependents) {
      const rehearsed = standIns.has(relation) || tables.some(({ name }) => name === relation);
      if (create && rehearsed && (kind === "trigger" || kind === "policy")) {
        await attempt(label, create);
      }
    }
    return refusals;
  }

  return session
    .tentatively(() => session.onTable(tables[0].oid, attemptAll))
    .catch((error: unknown) => {
      if (NOT_ALLOWED.includes(sqlState(error) ?? "")) return undefined;
      throw error;
    });
}

function nameOf(relation: { readonly name: string } | { readonly relation: string }): string {
  return "relation" in relation ? relation.relation : relation.name;
}
