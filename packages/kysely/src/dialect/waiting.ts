// Kysely keeps a transaction's queue to itself, and compiles a query in the same way whether or not
// it is about to run. Only the callers tell, and they are read only once a statement is refused.
// A minifier renames classes and private methods, so only the names of public methods are relied on.
// Where they cannot be read, neither answer is "yes". transactions.test.ts fails if Kysely changes.
import { callersOf } from "@pgfixed/sql/internal";

type Callee = (...args: never[]) => unknown;

/** Whether a compiler was called for `execute()` or `stream()`, and not for the program's `compile()`. */
export function isCompiledToRun(compileQuery: Callee): boolean {
  const callers = callersOf(compileQuery);
  const at = callers.findIndex((name) => !name.endsWith(".compileQuery"));
  const [compile = "", caller = ""] = callers.slice(at);
  const [builder] = compile.split(".");
  if (caller === `${builder}.execute` || caller === `${builder}.stream`) return true;
  return /(?:Kysely|Transaction)\.executeQuery$/.test(caller);
}

/**
 * Whether a statement has waited in Kysely's queue for its connection. If so, it was resumed inside
 * `provideConnection`, and the code that issued it is no longer among the callers. It is
 * `undefined` for a statement that takes another way, as one with an `AbortSignal` does.
 */
export function hasWaited(send: Callee): boolean | undefined {
  const callers = callersOf(send);
  const at = callers.findIndex((name) => name.endsWith(".provideConnection"));
  return at < 0 ? undefined : callers.slice(at + 1).every((name) => NODE_LOOP.test(name));
}

const NODE_LOOP = /\.(?:processTicksAndRejections|runNextTicks|runMicrotasks)$/;
