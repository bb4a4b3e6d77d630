import type { RawStmt } from "libpg-query";
import { as } from "./parser.ts";
import { effectOf } from "./screening.ts";
import { writesAnything } from "./writes.ts";

/**
 * A run of statements that can be checked against the catalog as it is before the first of them.
 *
 * ```ts
 * import type { Step } from "@pgfixed/sql/guard";
 * const step: Step = { text: "commit", transaction: "end" };
 * ```
 */
export interface Step {
  readonly text: string;
  /** Set where the step is one statement that opens or closes a transaction. */
  readonly transaction?: "begin" | "end" | undefined;
}

/** Cuts a text where a write follows what may change its meaning; `undefined` if none does. */
export function stepsOf(text: string, statements: readonly RawStmt[]): Step[] | undefined {
  if (statements.length < 2) return undefined;
  // The parser counts in bytes.
  const bytes = new TextEncoder().encode(text);
  const slice = (from: number, to: number) =>
    new TextDecoder().decode(bytes.subarray(start(from), start(to)));
  const start = (index: number) =>
    index < statements.length ? (statements[index]?.stmt_location ?? 0) : bytes.length;

  const cuts = new Set([0, statements.length]);
  let changed = false;
  let needed = false;
  statements.forEach((statement, index) => {
    if (changed && writesAnything(statement.stmt)) {
      cuts.add(index);
      changed = false;
      needed = true;
    }
    if (boundary(statement)) cuts.add(index).add(index + 1);
    changed ||= effectOf(slice(index, index + 1)) !== undefined;
    // Postgres takes this only before any query, and a look at the catalog is one.
    changed ||= index === 0 && as("VariableSetStmt", statement.stmt)?.name === "TRANSACTION";
  });
  if (!needed) return undefined;
  const edges = [...cuts].sort((a, b) => a - b);
  return edges.slice(1).map((to, i) => {
    const from = edges[i] as number;
    return { text: slice(from, to), transaction: boundary(statements[from]) };
  });
}

const ABORT = "select 'pgfixed refused a later part of this text'::int";

/**
 * Gives each step to `run`, which must check it and send it on one and the same connection. Postgres
 * would run the whole text in one transaction unless it says otherwise, so the steps are too.
 *
 * ```ts
 * import { runSteps, type Step } from "@pgfixed/sql/guard";
 * declare const steps: Step[];
 * declare function query(text: string): Promise<unknown>;
 * const results = await runSteps(steps, query, { inTransaction: false });
 * ```
 */
export async function runSteps<Result>(
  steps: readonly Step[],
  run: (text: string) => Promise<Result>,
  { inTransaction }: { readonly inTransaction: boolean },
): Promise<Result[]> {
  const results: Result[] = [];
  let transaction: "none" | "ours" | "theirs" = inTransaction ? "theirs" : "none";
  try {
    for (const step of steps) {
      if (transaction === "none" && !step.transaction) {
        await run("begin");
        transaction = "ours";
      }
      results.push(await run(step.text));
      if (step.transaction) transaction = step.transaction === "begin" ? "theirs" : "none";
    }
  } catch (error) {
    // Earlier parts have run, so a refusal must undo them as an error of the server's would.
    if (transaction !== "none")
      await run(transaction === "ours" ? "rollback" : ABORT).catch(() => {});
    throw error;
  }
  if (transaction === "ours") await run("commit");
  return results;
}

function boundary(statement: RawStmt | undefined): Step["transaction"] {
  const { kind = "", chain } = as("TransactionStmt", statement?.stmt) ?? {};
  if (chain || /_(BEGIN|START)$/.test(kind)) return "begin";
  return /_(COMMIT|ROLLBACK|PREPARE)$/.test(kind) ? "end" : undefined;
}
