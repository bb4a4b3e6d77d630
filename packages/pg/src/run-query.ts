import { runSteps, type Step } from "@pgfixed/sql/guard";
import type { Line } from "./guarded-client.ts";
import {
  type Callback,
  type Client,
  inTransaction,
  type QueryConfig,
  type Result,
  textOf,
} from "./pg-internals.ts";
import { Reading } from "./reading.ts";
import type { Turn } from "./turns.ts";

/** The turn of an ordinary query: check it, send it, and finish reading its rows. */
export function runQuery(line: Line, config: QueryConfig, callback: Callback): Turn {
  return (done) => {
    const finish: Callback = (error, result) => {
      try {
        callback(error, result);
      } catch (thrown) {
        // As in pg, a callback's own error is uncaught, and leaves the client as it was.
        process.nextTick(() => {
          throw thrown;
        });
      }
      done();
    };
    const text = textOf(config, line.client);
    const values = Array.isArray(config.values) ? config.values : [];
    const go = (): void => {
      dispatch(line, config, text, finish);
      if (line.client.pipeline) done();
    };

    const steps: Step[] = [];
    // Postgres takes several statements only where there is nothing to prepare.
    const divisible = values.length === 0 && !config.name;
    const onSteps = divisible ? (found: Step[]) => void steps.push(...found) : undefined;
    const pending = line.session.check(text, values, onSteps);
    if (!pending) return go();
    pending.then(() => {
      if (steps.length === 0) return go();
      runScript(line, config, steps).then((results) => finish(null, results), finish);
    }, finish);
  };
}

async function runScript(line: Line, config: QueryConfig, steps: Step[]): Promise<Result[]> {
  const open = await inTransaction(line.client, line.send);
  const run = (text: string) => runAlone(line, { ...config, text });
  return (await runSteps(steps, run, { inTransaction: open })).flat();
}

function runAlone(line: Line, config: QueryConfig): Promise<Result | Result[]> {
  return new Promise((resolve, reject) => {
    const callback: Callback = (error, result) =>
      error ? reject(error) : resolve(result as Result);
    runQuery(line, config, callback)(() => {});
  });
}

/** Whether the query came as a text and its values, and is the only one on its way. */
function isPlain(config: QueryConfig, { pipeline, binary }: Client): boolean {
  // `configOf` gives a name, if only `undefined`, to each query that came as an object.
  return !("name" in config) && !pipeline && !binary;
}

function dispatch(line: Line, config: QueryConfig, text: string, finish: Callback): void {
  const reading = new Reading(line, config);
  const ended = line.session.sending(text);
  const callback: Callback = (error, results) => {
    if (line.reading === reading) line.reading = undefined;
    ended?.();
    if (error || !results) return finish(line.session.explain(error, text));
    const pending = reading.complete(results);
    if (pending) pending.then(() => finish(null, results), finish);
    else finish(null, results);
  };
  try {
    if (isPlain(config, line.client)) {
      // pg is slow to copy a config object, so the client's own parsers hand over to `reading`.
      line.reading = reading;
      line.send(text, config.values, callback);
    } else line.send(Object.assign({}, config, { types: config.types ?? reading, callback }));
  } catch (error) {
    callback(error as Error);
  }
}
