import type { Step } from "@pgfixed/sql/guard";
import type { Line } from "./guarded-client.ts";
import { inTransaction, type Result } from "./pg-internals.ts";

const ABORT = "select 'pgfixed refused a later part of this text'::int";

/**
 * Runs a text in parts, so that each is checked against what the ones before it have done. Postgres
 * would run the whole in one transaction unless it says otherwise, so the parts are too.
 */
export async function runSteps(
  { send, client }: Line,
  steps: readonly Step[],
  run: (text: string) => Promise<Result | Result[]>,
): Promise<Result[]> {
  const results: Result[] = [];
  let transaction: "none" | "ours" | "theirs" = (await inTransaction(client, send))
    ? "theirs"
    : "none";
  try {
    for (const step of steps) {
      if (transaction === "none" && !step.transaction) {
        await run("begin");
        transaction = "ours";
      }
      results.push(...[await run(step.text)].flat());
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
