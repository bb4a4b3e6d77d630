// A script that changes the schema and then writes, such as a migration, cannot be checked as a
// whole: the table that it writes to may not exist yet. It is checked and sent part by part.
import type { Script } from "../syntax/script.ts";
import { blankQuoted } from "./blank-quoted.ts";
import { effectsOf } from "./screening.ts";

/** A run of statements that can be checked against the catalog as it is before the first of them. */
export interface Part {
  readonly text: string;
  /** Where the part starts in the script, in UTF-16 units. */
  readonly start: number;
  /** Set where the part is one statement that opens or closes a transaction. */
  readonly transaction: "begin" | "end" | undefined;
}

/** Cuts a script where a write follows what may change its meaning; `undefined` if none does. */
export function partsOf({ text, statements }: Script): Part[] | undefined {
  if (statements.length < 2) return undefined;
  const cuts = new Set([0, statements.length]);
  const boundaries: Part["transaction"][] = [];
  let changed = false;
  let needed = false;
  statements.forEach(({ start, end, writes }, index) => {
    if (changed && writes) {
      cuts.add(index);
      changed = false;
      needed = true;
    }
    const source = text.slice(start, end);
    const effects = effectsOf(source);
    const [first] = effects;
    if (first === "begin" || first === "end") {
      boundaries[index] = effects.includes("begin") ? "begin" : "end";
      cuts.add(index).add(index + 1);
    }
    changed ||= effects.some((effect) => effect !== "begin");
    // Postgres takes this only before any query, and a look at the catalog is one.
    changed ||= index === 0 && /^\s*set\s+transaction\b/i.test(blankQuoted(source));
  });
  if (!needed) return undefined;
  const edges = [...cuts].sort((a, b) => a - b);
  const offset = (index: number) => (index === 0 ? 0 : (statements[index]?.start ?? text.length));
  return edges.slice(1).map((to, i) => {
    const from = edges[i] as number;
    const start = offset(from);
    return { text: text.slice(start, offset(to)), start, transaction: boundaries[from] };
  });
}

/** The connection that a script's parts go to. */
export interface PartRunner<Result> {
  readonly inTransaction: boolean;
  /** Checks a part and sends it. */
  run(part: Part): Promise<Result>;
  /** Sends a statement that opens, ends or aborts the transaction around the parts. */
  control(step: "begin" | "commit" | "rollback" | "abort"): Promise<unknown>;
}

/** Postgres runs a whole script in one transaction unless it says otherwise, so its parts are too. */
export async function runParts<Result>(
  parts: readonly Part[],
  { inTransaction, run, control }: PartRunner<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  let transaction: "none" | "ours" | "theirs" = inTransaction ? "theirs" : "none";
  try {
    for (const part of parts) {
      if (transaction === "none" && !part.transaction) {
        await control("begin");
        transaction = "ours";
      }
      results.push(await run(part));
      if (part.transaction) transaction = part.transaction === "begin" ? "theirs" : "none";
    }
  } catch (error) {
    // Earlier parts have run, so a refusal must undo them as an error of the server's would.
    if (transaction !== "none") {
      await control(transaction === "ours" ? "rollback" : "abort").catch(() => {});
    }
    throw error;
  }
  if (transaction === "ours") await control("commit");
  return results;
}
