import { fail } from "@pgfixed/core/internal";
import { catalogSql } from "@pgfixed/sql/internal";
import type { ClientBase, Pool } from "pg";
import type { Database } from "./database.ts";

/** One connection, inside a transaction. */
export type Session = ClientBase;

// Whatever parsers the caller's pool has, values arrive as Postgres prints them.
export const AS_TEXT: { getTypeParser: () => (text: string) => string } = {
  getTypeParser: () => (text) => text,
};

/** The rows of a query, with every value as text. */
export async function select<Row>(
  session: Session,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  return (await session.query({ text, values, types: AS_TEXT })).rows;
}

/** Runs `work` in a transaction of its own, in which values have one spelling on every server. */
export async function inTransaction<T>(
  database: Database,
  access: "read only" | "read write",
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const lent = "totalCount" in database ? await (database as Pool).connect() : undefined;
  const session = lent ?? (database as Session);
  // A lost connection fails the statement in hand too. Unheard, the event would end the process.
  const ignore = (): void => {};
  session.on("error", ignore);
  try {
    const [state] = await select<{ open: string }>(
      session,
      catalogSql`select now() <> statement_timestamp() as open`,
    );
    if (state?.open === "t") {
      fail("INVALID_ARGUMENT", "The client is in a transaction. Commit it, or pass a pool.");
    }
    try {
      await session.query(`begin ${access}; set local datestyle = iso;
        set local intervalstyle = postgres; set local extra_float_digits = 3`);
      const result = await work(session);
      await session.query("commit");
      return result;
    } catch (error) {
      await session.query("rollback").catch(ignore);
      throw error;
    }
  } finally {
    session.off("error", ignore);
    lent?.release();
  }
}

/** How this server writes `money`: its count of decimals, and the mark before them. */
export async function moneyFormat(session: Session): Promise<{ scale: number; mark: string }> {
  const [{ scale, text }] = (await select(
    session,
    catalogSql`select scale(1::money::numeric) as scale, 1::money::text as text`,
  )) as [{ scale: string; text: string }];
  return { scale: Number(scale), mark: /1(\D+)0/.exec(text)?.[1] ?? "." };
}
