import { fromServerError } from "@pgfixed/sql";
import type { DatabaseConnection, Dialect, Driver } from "kysely";

/**
 * A dialect on which a check that fails in the server throws a `FixedError`, which no plugin can
 * arrange.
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
    createDriver: () => translating(dialect.createDriver()),
    createIntrospector: (db) => dialect.createIntrospector(db),
    createQueryCompiler: () => dialect.createQueryCompiler(),
  };
}

// A driver takes back only the very connections that it gave, so they are changed in place.
function translating(driver: Driver): Driver {
  const seen = new WeakSet<DatabaseConnection>();
  const acquire = driver.acquireConnection.bind(driver);
  driver.acquireConnection = async (...args) => {
    const connection = await acquire(...args);
    if (!seen.has(connection)) translateErrors(connection);
    seen.add(connection);
    return connection;
  };
  return driver;
}

function translateErrors(connection: DatabaseConnection): void {
  const execute = connection.executeQuery.bind(connection);
  const stream = connection.streamQuery.bind(connection);
  connection.executeQuery = <R>(...args: Parameters<typeof execute>) =>
    execute<R>(...args).catch(rethrow);
  connection.streamQuery = async function* <R>(...args: Parameters<typeof stream>) {
    try {
      yield* stream<R>(...args);
    } catch (error) {
      rethrow(error);
    }
  };
}

function rethrow(error: unknown): never {
  throw fromServerError(error) ?? error;
}
