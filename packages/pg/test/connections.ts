import { withFixed } from "@pgfixed/pg";
import pg from "pg";
import { onTestFinished } from "vitest";

/** A guarded pool that is closed after the test. */
export function openPool(db, options, config) {
  const pool = new pg.Pool({ connectionString: db.url, ...config });
  onTestFinished(() => pool.end());
  return withFixed(pool, options);
}

/** A guarded client that is closed after the test. `sent` lists the texts that reach the server. */
export async function openClient(db, options, config) {
  const client = new pg.Client({ connectionString: db.url, ...config });
  const sent = [];
  const { connection } = client;
  for (const method of ["query", "parse"]) {
    const original = connection[method];
    connection[method] = (statement, ...rest) => {
      sent.push(statement.text ?? statement);
      return original.call(connection, statement, ...rest);
    };
  }
  await withFixed(client, options).connect();
  onTestFinished(() => client.end());
  return Object.assign(client, { sent });
}

/** The code that a promise rejects with, or "ok". */
export function outcome(promise) {
  return promise.then(
    () => "ok",
    (error) => error.code ?? error.message,
  );
}
