import { quoteName } from "@pgfixed/sql";
import { abandonedDomains } from "../abandoned-domains.ts";
import { type Column, readDomains } from "../catalog.ts";
import { tableSql } from "../names.ts";
import type { Some } from "./request.ts";
import type { Session } from "./session.ts";
import { functionName } from "./shadow.ts";
import { readStates, SHADOW, type State, shadowName } from "./state.ts";
import { domainSql } from "./strict-column.ts";
import { readBuilt } from "./twins.ts";

/** The functions of a shadow column that another tool has dropped, with the state in its comment. */
export type Remains = Pick<State, "schema" | "name">;

/** What is left of dropped shadows on the table of some columns. */
export function readRemains(session: Session, columns: Some<Column>): Promise<Remains[]> {
  const [{ tableOid, schema }] = columns;
  // A restored dump gives the table another OID, so its shadow's name is known only by the trigger.
  return session.records(
    `select distinct nspname as schema, shadow as name
     from pg_proc f join pg_namespace n on n.oid = pronamespace,
       substring(proname::text from '(${SHADOW})_(?:sync|value)$') shadow
     where shadow is not null
       and (f.oid in (select tgfoid from pg_trigger where tgrelid = $1::oid)
         or nspname = $2 and shadow = any ($3::text[]))
       and not exists (select from pg_attribute where attrelid = $1::oid and attname = shadow)`,
    [tableOid, schema, columns.map(shadowName)],
  );
}

/** Removes all that an unfinished migration added to the table of some columns. */
export function undo(session: Session, columns: Some<Column>): Promise<void> {
  const table = tableSql(columns[0]);
  return session.transaction(async () => {
    await session.holdDefinition(table);
    const states = await readStates(session, columns[0]);
    const remains = await readRemains(session, columns);
    const all = [...states, ...remains];
    const keys = (await readBuilt(session, all)).filter(({ kind }) => kind === "f");
    const domains = remains.length > 0 ? await session.onCallersPath(readDomains) : [];
    const abandoned = columns.flatMap((column) => abandonedDomains(domains, column));
    // Indexes and checks go with their shadow columns.
    await session.run(
      ...keys.map(({ drop }) => drop),
      ...all.map((each) => `drop function if exists ${functionName(each, "sync")} cascade`),
      ...states.map(({ name }) => `alter table ${table} drop column ${name}`),
      ...all.map((each) => `drop function if exists ${functionName(each, "value")}`),
      ...[
        ...states.flatMap((state) => domainSql(state) ?? []),
        ...abandoned.map(({ schema, name }) => `${quoteName(schema)}.${quoteName(name)}`),
      ].map((domain) => `drop domain if exists ${domain}`),
    );
  });
}
