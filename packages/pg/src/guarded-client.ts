import type { Guard, GuardedSession } from "@pgfixed/sql/guard";
import { NUMERIC_ARRAY_OID, NUMERIC_OID } from "@pgfixed/sql/internal";
import { fixedTypes, type TypeParsers } from "./fixed-types.ts";
import type { Callback, Client, Parser, QueryConfig, Result, Submittable } from "./pg-internals.ts";
import type { Reading } from "./reading.ts";
import { runQuery } from "./run-query.ts";
import { submit } from "./submit.ts";
import { Turns } from "./turns.ts";

/** A client, its guard, and the way past that guard. */
export interface Line {
  readonly client: Client;
  readonly session: GuardedSession;
  readonly send: Client["query"];
  /** The reading of the query in flight, where that has no parsers of its own. */
  reading?: Reading | undefined;
}

const NUMERIC_OIDS = [NUMERIC_OID, NUMERIC_ARRAY_OID];
const AS_TEXT: TypeParsers = { getTypeParser: () => String };

/** Replaces a client's `query` with one that takes the same arguments and goes through `guard`. */
export function guardClient(client: Client, guard: Guard): void {
  const send = client.query.bind(client);
  const session = guard.session(async (text, values) => {
    const { rows } = (await send({ text, values, types: AS_TEXT })) as Result;
    return rows[0]?.answer as string;
  });
  const line: Line = { client, session, send, reading: undefined };
  const turns = drainingLast(client);

  takeOverParsers(line);

  client.query = (first: string | QueryConfig | Submittable, second, third) => {
    if (first === null || first === undefined) return send(first);
    const given = third ?? (typeof second === "function" ? (second as Callback) : undefined);
    if (typeof first === "object" && "submit" in first && typeof first.submit === "function") {
      if (given) first.callback ??= given;
      turns.take(submit(line, first));
      return first;
    }

    const config = configOf(first, typeof second === "function" ? undefined : second);
    const callback = given ?? config.callback;
    if (callback) {
      if (typeof callback !== "function") return send(config, undefined, callback);
      turns.take(runQuery(line, config, callback));
      return undefined;
    }
    return new Promise((resolve, reject) => {
      turns.take(
        runQuery(line, config, (error, result) => (error ? reject(error) : resolve(result))),
      );
    }).catch(traceToCaller);
  };
}

function takeOverParsers(line: Line): void {
  const { client } = line;
  for (const oid of NUMERIC_OIDS) {
    const parse = fixedTypes().getTypeParser(oid, "text") as Parser;
    client.setTypeParser(oid, "text", (text: string) =>
      line.reading ? line.reading.parse(oid, text) : parse(text),
    );
    client.setTypeParser(oid, "binary", fixedTypes().getTypeParser(oid, "binary"));
  }
  // An old hook that sets `parseFloat` must not undo this.
  const { setTypeParser } = client;
  client.setTypeParser = (oid, ...rest) => {
    if (!NUMERIC_OIDS.includes(Number(oid))) setTypeParser.call(client, oid, ...rest);
  };
}

function configOf(query: string | QueryConfig, values: unknown): QueryConfig {
  if (typeof query === "string") return { text: query, values: copy(values) };
  // SQL template libraries give these by getters, which a spread would miss.
  return { ...query, text: query.text, name: query.name, values: copy(values || query.values) };
}

// An idle client of pg's reads the values at once, so a caller may reuse an array straight away.
function copy(value: unknown): unknown {
  return Array.isArray(value) ? value.map(copy) : value;
}

// As pg does, so that the stack leads to the `await` rather than to a socket.
function traceToCaller(error: unknown): never {
  if (error instanceof Error) Error.captureStackTrace(error);
  throw error;
}

/** pg knows nothing of the queries that wait here, so its `drain` is held back until they are done. */
function drainingLast(client: Client): Turns {
  const emit = client.emit.bind(client);
  let held = false;
  const turns = new Turns(() => {
    if (held) process.nextTick(() => held && client.emit("drain"));
  });
  client.emit = (event, ...args) => {
    if (event === "drain") held = turns.busy;
    return event === "drain" && held ? false : emit(event, ...args);
  };
  return turns;
}
