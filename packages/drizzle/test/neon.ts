// A stand-in for Neon's HTTP endpoint: the function that its driver calls in place of `fetch`, in
// front of a real Postgres. Nothing is sent over HTTP.
import { neon, neonConfig } from "@neondatabase/serverless";
import pg from "pg";
import { afterAll } from "vitest";

const asText = { getTypeParser: () => (text) => text };

/** Neon's client for the database at `url`, and the requests that it has made. */
export function neonOn(url) {
  const pool = new pg.Pool({ connectionString: url, max: 2 });
  afterAll(() => pool.end());
  const requests = [];

  neonConfig.fetchFunction = async (_, { body, headers }) => {
    const request = JSON.parse(body);
    requests.push({ ...request, authorization: headers.Authorization });
    const client = await pool.connect();
    const run = async ({ query: text, params: values }) => {
      const config = { text, values, rowMode: "array", types: asText, queryMode: "extended" };
      const { command, rowCount, rows, fields } = await client.query(config);
      return { command, rowCount, rows, fields };
    };
    try {
      if (!request.queries) return Response.json(await run(request));
      const results = [];
      await client.query("begin");
      for (const query of request.queries) results.push(await run(query));
      await client.query("commit");
      return Response.json({ results });
    } catch (error) {
      await client.query("rollback");
      return Response.json({ ...error, message: error.message }, { status: 400 });
    } finally {
      client.release();
    }
  };
  return { client: neon("postgres://user@localhost/ledger"), requests };
}
