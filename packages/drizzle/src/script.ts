import { FixedError } from "@pgfixed/core";
import { runSteps, type Step } from "@pgfixed/sql/guard";

type Send = (text: string) => Promise<unknown>;

/** The database or transaction that a script was given to. */
export interface ScriptTarget {
  /** Checks and sends one text. */
  readonly send: Send;
  /** The one value that a query gives. */
  ask(text: string): Promise<unknown>;
  /** Opens a transaction. A transaction's own session has none. */
  readonly begin: ((work: (send: Send) => Promise<unknown>) => Promise<unknown>) | undefined;
}

/** Runs a text that changes the schema and then writes, such as a migration, part by part. */
export async function runScript(steps: readonly Step[], target: ScriptTarget): Promise<unknown> {
  const run = async (send: Send) =>
    (await runSteps(steps, send, { inTransaction: true })).flatMap(resultsOf);
  if (!target.begin || (await isInTransaction(target))) return run(target.send);
  if (steps.findLast((step) => step.transaction)?.transaction === "begin") {
    throw new FixedError(
      "UNCHECKED_WRITE",
      "The text changes the schema, writes, and leaves a transaction open, so it cannot be " +
        "checked in parts. End it with commit, or send it inside db.transaction.",
    );
  }
  // Only a transaction keeps the parts on one connection of a pool.
  return target.begin(run);
}

// Drizzle does not know of a `begin` sent by hand. Only in a transaction does `now()` stand still.
async function isInTransaction({ ask }: ScriptTarget): Promise<boolean> {
  const now = "select pg_catalog.now()::text";
  const earlier = await ask(now);
  return earlier === (await ask(now));
}

// Several statements give a list of results. One result of postgres.js is a list as well, of rows.
function resultsOf(result: unknown): unknown[] {
  return Array.isArray(result) && !("command" in result) ? result : [result];
}
