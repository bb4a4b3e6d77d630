import { createHash } from "node:crypto";
import { FixedError, type RoundingMode } from "@pgfixed/core";
import type { Column } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import type { Change } from "./request.ts";
import type { Session } from "./session.ts";

/**
 * What an unfinished online migration was asked to do: JSON in the comment of its shadow column,
 * written once. How far it got is read from the catalog and the rows, so it cannot be out of date.
 * Later releases must resume this format, which docs/migrations.md describes.
 */
export interface State {
  readonly pgfixed: 1;
  /** The shadow column's name, and the start of the name of all that goes with it. */
  readonly name: string;
  /** Where its functions and its domain are. */
  readonly schema: string;
  readonly column: string;
  readonly to: string;
  readonly rounding: RoundingMode | null;
  readonly minorUnits: number;
  /** For a `money` column, the locale that says how many decimals it has. */
  readonly lcMonetary: string | null;
  /** For a column that is strict by a domain, the name of its new domain. */
  readonly domain: string | null;
}

/** A column's change, and the names of what it adds. */
export interface Job {
  readonly change: Change;
  readonly state: State;
}

/** The name that a column's shadow gets. */
export function shadowName({ tableOid, name }: Column): string {
  return `pgfixed_${digest(tableOid, name)}`;
}

/** What the name of any shadow column matches. */
export const SHADOW = "^pgfixed_[0-9a-f]{8}";

/** Eight hex digits that stand for some names. */
export function digest(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 8);
}

/** The state that a migration starts with. */
export async function newState(session: Session, change: Change): Promise<State> {
  const { schema, name, type } = change.column;
  return {
    pgfixed: 1,
    name: shadowName(change.column),
    schema,
    column: name,
    to: describeType(change.target),
    rounding: change.rounding ?? null,
    minorUnits: change.minorUnits,
    lcMonetary:
      type.kind === "money" ? await session.value("current_setting('lc_monetary')") : null,
    domain: change.target.domain ? await freeDomainName(session, change) : null,
  };
}

/** The states of the table's unfinished migration, one for each of its columns, in their order. */
export async function readStates(session: Session, column: Column): Promise<State[]> {
  const shadows = await session.records<Shadow>(
    `select attname as name, col_description(attrelid, attnum) as comment from pg_attribute
     where attrelid = $1::oid and attname ~ '${SHADOW}$' and attinhcount = 0 order by attnum`,
    [column.tableOid],
  );
  return shadows.map((shadow) => stateOf(shadow, column));
}

interface Shadow {
  readonly name: string;
  readonly comment: string | null;
}

function stateOf(shadow: Shadow, { label, table }: Column): State {
  const state = parse(shadow.comment);
  if (state?.pgfixed === 1 && state.name === shadow.name) return state as State;
  throw new FixedError(
    "MIGRATION_REFUSED",
    Number(state?.pgfixed) > 1
      ? `A later release of pgfixed began a migration of ${table}. Finish or abort it with that one.`
      : `${table} has the shadow column ${shadow.name}, but its comment no longer says what for. ` +
          "Drop that column, and run this again.",
    { column: label },
  );
}

/** Whether two states ask for the same change. */
export function sameRequest(a: State | undefined, b: State): boolean {
  const fields = ["column", "to", "rounding", "minorUnits", "lcMonetary"] as const;
  return fields.every((field) => a?.[field] === b[field]);
}

/** What a state asks for, in words. */
export function describeRequest({ column, to, rounding, minorUnits, lcMonetary }: State): string {
  return [
    `${column} to ${to}`,
    rounding && `rounding ${rounding}`,
    minorUnits && `minor units ${minorUnits}`,
    lcMonetary && `lc_monetary ${lcMonetary}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function parse(comment: string | null): Partial<State> | undefined {
  try {
    return JSON.parse(comment ?? "");
  } catch {
    return undefined;
  }
}

function freeDomainName(session: Session, { column, to }: Change): Promise<string> {
  const suffix = `_${to.precision}_${to.scale}`.replace("-", "minus");
  // The cast to `name` cuts the table's and column's part to what leaves room for the rest.
  return session.value(
    `(select candidate from generate_series(1, 999) n,
        concat($2::text, '_' || nullif(n, 1)) suffix,
        concat(substr((suffix || $1)::name, length(suffix) + 1), suffix) candidate
      where pg_catalog.to_regtype(format('%I.%I', $3::text, candidate)) is null order by n limit 1)`,
    [`${column.table}_${column.name}`, suffix, column.schema],
  );
}
