// Wraps a session's `prepareQuery`, through which the statements of every driver pass.
import { sharedState } from "@pgfixed/core/internal";
import type { Cleared, Guard, GuardedConnection } from "@pgfixed/guard";
import { hash } from "@pgfixed/guard/internal";
import { type SQL, sql } from "drizzle-orm";
import { compiledOf, type Execution, executionOf, type Query } from "../compiled.ts";
import { plainParameter } from "../parameters.ts";
import { withExactArrays } from "./raw-arrays.ts";

/** Where a session's statements go: the guard of its pool, or of its transaction. */
export interface Channel {
  readonly guard: Guard;
  readonly connection: GuardedConnection;
}

export interface Session {
  readonly client?: unknown;
  readonly dialect: { sqlToQuery(statement: SQL): Query };
  /** The second of `rest` is the statement's name. Drizzle 1 has the result's mode before it. */
  prepareQuery(query: Query, ...rest: unknown[]): Prepared;
  transaction(work: (tx: { session: Session }) => unknown, ...config: unknown[]): Promise<unknown>;
}

type Run = (placeholders?: Record<string, unknown>, ...rest: unknown[]) => Promise<unknown>;

export interface Prepared {
  execute: Run;
  getQuery(): Query;
  /** These are only in Drizzle 0.45, which sets the last two after `prepareQuery`. */
  all?: Run;
  joinsNotNullableMap?: unknown;
  authToken?: unknown;
}

/** Each hooked session, with the `prepareQuery` that it had. */
const hooked = sharedState(
  "drizzle.sessions",
  () => new WeakMap<Session, Session["prepareQuery"]>(),
);

export function isHooked(session: Session): boolean {
  return hooked.has(session);
}

/** Sends each statement of `session` through `channel`. */
export function hookStatements(session: Session, { guard, connection }: Channel): void {
  const { prepareQuery } = session;
  hooked.set(session, prepareQuery);
  session.prepareQuery = (query, ...rest) => {
    const compiled = compiledOf(query);
    const source = compiled.checked ? session : withExactArrays(session);
    const { readable } = compiled;
    const prepared = prepareQuery.call(source, readable, ...rest);
    Object.assign(prepared, { getQuery: () => query });

    for (const method of ["execute", "all"] as const) {
      const original = prepared[method];
      if (!original) continue;
      const send = (cleared: Cleared, args: Parameters<Run>) => {
        const [first, given, ...others] = rest;
        const name = nameOf(given, cleared, readable.sql);
        if (cleared.values === compiled.values && cleared.text === readable.sql && name === given) {
          return original.apply(prepared, args);
        }
        const anew = prepareQuery.call(source, queryOf(cleared), first, name, ...others);
        const { joinsNotNullableMap, authToken } = prepared;
        return (Object.assign(anew, { joinsNotNullableMap, authToken })[method] as Run)(...args);
      };
      const run: Run = async (...args) => {
        let execution: Execution;
        try {
          execution = executionOf(compiled, args[0], guard);
        } catch (error) {
          return connection.fail(error);
        }
        try {
          return await connection.run(execution, {
            send(cleared) {
              const { verdict } = execution;
              const sent = send(cleared, args);
              if (!verdict) return sent;
              // The verdict knows which column a helper's check stands before.
              return sent.catch((error) => {
                const refusal = verdict.explain(error);
                if (refusal) guard.refuse(refusal, compiled.text);
                throw error;
              });
            },
            join: (results) => results.flatMap(resultsOf),
            pinned: () =>
              session.transaction((tx) =>
                (tx.session.prepareQuery(query, ...rest)[method] as Run)(...args),
              ),
          });
        } catch (error) {
          throw shown(error, guard);
        }
      };
      prepared[method] = run;
    }
    return prepared;
  };
}

/** A cleared statement in Drizzle's form. */
export function queryOf({ text, values }: Cleared): Query {
  return { sql: text, params: values.map(plainParameter) };
}

/** The error to give the program. A `withFixed` pool throws inside Drizzle's wrapper. */
export function shown(error: unknown, guard: Guard): unknown {
  const explained = guard.explain(error);
  const { query, params, message, stack } = Object(explained);
  if (!guard.settings.redact || typeof query !== "string" || !Array.isArray(params)) {
    return explained;
  }
  // Drizzle's own error quotes the statement and its parameters.
  const blank = "Failed query";
  const fields = { message: blank, stack: stack?.replace(message, blank), query: "", params: [] };
  return Object.assign(explained as Error, fields);
}

/** A statement of the guard's own, which has at most one parameter, past the guard. */
export function prepareUnguarded(session: Session, text: string, values: string[]): Prepared {
  // The dialect has its own way to write a parameter.
  const [before = "", after = ""] = values.length > 0 ? text.split("$1") : [text];
  const query = session.dialect.sqlToQuery(sql`${sql.raw(before)}${values[0]}${sql.raw(after)}`);
  return prepareRaw(session, query);
}

/** `query` as `db.execute` would prepare it, past the guard. */
export function prepareRaw(session: Session, query: Query): Prepared {
  const prepareQuery = hooked.get(session) ?? session.prepareQuery;
  const isDrizzle1 = "objects" in session;
  return prepareQuery.call(session, query, ...(isDrizzle1 ? ["raw", false] : []));
}

/** The `ask` of a guard's `Driver`. */
export async function askOn(
  session: Session,
  text: string,
  values: string[],
  authToken?: unknown,
): Promise<object | undefined> {
  return firstRow(await prepareUnguarded(session, text, values).execute(undefined, authToken));
}

export function firstRow(result: unknown): object | undefined {
  return ((result as { rows?: object[] }).rows ?? (result as object[]))[0];
}

/** A name stands for one text and one variant. `true` has Drizzle 1 make a name from the text. */
function nameOf(name: unknown, { text, variant }: Cleared, preparedText: string): unknown {
  if (!name || (variant === "" && text === preparedText)) return name;
  if (typeof name !== "string") return variant === "";
  // Postgres keeps 63 bytes of a name, so what tells them apart goes first.
  return variant === undefined ? undefined : `${variant || hash(text)}_${name}`;
}

// Several statements give a list of results. One result of postgres.js is a list as well, of rows.
function resultsOf(result: unknown): unknown[] {
  return Array.isArray(result) && !("command" in result) ? result : [result];
}
