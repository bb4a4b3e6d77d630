import { FixedError } from "@pgfixed/core";
import type { Dialect, QueryCompiler } from "kysely";
import { handovers } from "../handover.ts";
import { guardDriver, refusedQuery } from "./connections.ts";
import { isCompiledToRun } from "./waiting.ts";

/**
 * A dialect that does what no plugin can. A check that fails in the server throws a `FixedError`,
 * and a refusal with statements queued behind it aborts its transaction.
 *
 * ```ts
 * import { PostgresDialect, type PostgresPool } from "kysely";
 * declare const pool: PostgresPool;
 * const dialect = fixedDialect(new PostgresDialect({ pool }));
 * ```
 */
export function fixedDialect(dialect: Dialect): Dialect {
  return {
    createAdapter: () => dialect.createAdapter(),
    createDriver: () => guardDriver(dialect.createDriver()),
    createIntrospector: (db) => dialect.createIntrospector(db),
    createQueryCompiler: () => guardCompiler(dialect.createQueryCompiler()),
  };
}

function guardCompiler(compiler: QueryCompiler): QueryCompiler {
  const compileQuery: QueryCompiler["compileQuery"] = (node, queryId) => {
    try {
      return compiler.compileQuery(handovers.get(queryId)?.again?.(node) ?? node, queryId);
    } catch (error) {
      // A compiler is not told of the connection, so the refusal travels there as a query.
      if (error instanceof FixedError && isCompiledToRun(compileQuery)) {
        return refusedQuery(error, node, queryId);
      }
      throw error;
    }
  };
  return { compileQuery };
}
