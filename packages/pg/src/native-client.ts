// pg-native has no connection object and none of the queue that a `GuardedClient` stands in, so its
// `query` is wrapped instead. libpq does not say which column a field came from.
import type { Cleared, Guard } from "@pgfixed/guard";
import { NUMERIC_ARRAY_OID, NUMERIC_OID } from "@pgfixed/sql/internal";
import { isNumeric } from "./fields.ts";
import { copyValues } from "./internals/copy-values.ts";
import { uncaught } from "./internals/queue.ts";
import type { Client, Result } from "./internals/shapes.ts";
import { STOCK_QUERY } from "./without-fixed.ts";

type Results = Result | Result[];
type Callback = (error: unknown, results?: Results) => void;

interface Config {
  readonly text?: string | undefined;
  readonly name?: string | undefined;
  readonly values?: unknown[] | undefined;
  readonly rowMode?: string | undefined;
  readonly callback?: Callback | undefined;
  /** A query object has these. */
  readonly submit?: unknown;
  emit?(event: string, value: unknown): void;
}

/** Puts a client of pg-native behind the guard. */
export function guardNativeClient(client: Client, guard: Guard): void {
  const query = client.query.bind(client) as (config: object) => Promise<Results>;
  const connection = guard.connection({
    ask: async (text, values) => ((await query({ text, values })) as Result).rows[0],
    copyValues,
  });
  const texts = new Map<string, string>();

  const decode = async ({ rows, fields }: Result, asArray: boolean): Promise<void> => {
    const typeOids = fields.map((field) => (isNumeric(field) ? field.dataTypeID : 0));
    const decoders = await connection.decoders(
      fields.map(({ name }, i) => ({
        name,
        typeOid: typeOids[i] ?? 0,
        tableOid: 0,
        columnNumber: 0,
      })),
    );
    for (const [key, decoder] of new Map(
      fields.map(({ name }, i) => [asArray ? i : name, decoders[i]]),
    )) {
      if (decoder) for (const row of rows) row[key] = decoder.decode(row[key]);
    }
  };

  const run = async (
    config: Config,
    values: unknown[] | undefined,
    stock: boolean,
  ): Promise<Results> => {
    const { name, rowMode } = config;
    const text = config.text ?? texts.get(name as string) ?? "";
    if (name) texts.set(name, text);
    const send = ({ text, values: checked, variant }: Cleared) =>
      query({
        ...config,
        callback: undefined,
        text,
        rowMode,
        values: checked.length > 0 ? checked : undefined,
        name: name && variant !== undefined ? variant + name : undefined,
      });
    const join = name ? undefined : (parts: Results[]) => parts.flat();
    const results = await connection.run({ text, values, checked: stock }, { send, join });
    if (stock || !guard.settings.enforce) return results;
    for (const result of [results].flat()) await decode(result, rowMode === "array");
    return results;
  };

  const call = (stock: boolean, first: unknown, second?: unknown, third?: unknown): unknown => {
    const config: Config = typeof first === "string" ? { text: first } : (first as Config);
    const callback = [third, second, config.callback].find((each) => typeof each === "function");
    const results = run(config, Array.isArray(second) ? second : config.values, stock);
    if (!callback && !config.submit) return results;
    results.then(
      (all) => uncaught(() => finish(config, all, callback as Callback | undefined)),
      (error) =>
        uncaught(() => (callback ? (callback as Callback)(error) : config.emit?.("error", error))),
    );
    return config.submit ? config : undefined;
  };

  if (guard.settings.enforce) {
    // pg would make floats of an array, so the text is kept for `decode`.
    for (const oid of [NUMERIC_OID, NUMERIC_ARRAY_OID]) client.setTypeParser(oid, "text", String);
  }
  client.query = (first, second, third) => call(false, first, second, third);
  const stockQuery = (first: unknown, ...rest: unknown[]) => call(true, first, ...rest);
  Object.defineProperty(client, STOCK_QUERY, { value: stockQuery });
}

/** libpq has every row before it gives any, so a query object's events all come at the end. */
function finish(config: Config, results: Results, callback: Callback | undefined): void {
  for (const { rows } of [results].flat()) for (const row of rows) config.emit?.("row", row);
  config.emit?.("end", results);
  callback?.(null, results);
}
