// Looks in Node's `require` cache, because Drizzle 0.45 has a second set of classes for CommonJS,
// and nothing on a table leads to the dialect that will write to it.
import type { Table } from "drizzle-orm";
import { PgTable } from "drizzle-orm/pg-core";

const DIALECT_FILE = /[\\/]pg-core[\\/]dialect\.cjs$/;
const seen = new WeakSet<object>([PgTable.prototype]);

/** The prototypes of `PgDialect` under `require`, the first time that a table comes from there. */
export function requiredDialects(table: Table): object[] {
  const prototype = Object.getPrototypeOf(table);
  if (seen.has(prototype)) return [];
  seen.add(prototype);
  const cache = globalThis.process
    ?.getBuiltinModule?.("module")
    .createRequire(process.execPath).cache;
  return Object.entries(cache ?? {}).flatMap(
    ([file, module]) => (DIALECT_FILE.test(file) && module?.exports.PgDialect?.prototype) || [],
  );
}
