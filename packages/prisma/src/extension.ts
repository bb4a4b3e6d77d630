import { describe, fail } from "@pgfixed/core/internal";
import { fromServerError } from "@pgfixed/sql";
import { ArgumentEncoder } from "./arguments.ts";
import { spliceExpressions } from "./expression.ts";
import type { Input } from "./input.ts";
import { aggregateMethods, sendAggregate } from "./model-aggregates.ts";
import { type Connection, intercepting, type Request } from "./request-hook.ts";
import { decodeAggregates, decodeRaw, decodeRecords } from "./results.ts";
import { type FixedSchema, type Model, modelNamed, openSchema } from "./schema.ts";
import type { FixedExtension } from "./types/extension.ts";

/**
 * The options of the generated `fixedExtensionWith`.
 *
 * ```ts
 * const options: FixedExtensionOptions = { computed: "allow" };
 * ```
 */
export interface FixedExtensionOptions {
  /** `"allow"` lets Postgres round the result of `increment`, `multiply` and their kin. */
  readonly computed?: "check" | "allow" | undefined;
}

interface Settings {
  readonly allowComputed: boolean;
  readonly joins: boolean;
}

/** The operations that take `relationLoadStrategy`. The others never join. */
const JOINING = /^(find|(create|update|upsert|delete)$)/;

/**
 * Makes the extension for a schema. Generated code calls it, and exports it as `fixedExtension`.
 *
 * ```ts
 * const fixedExtension = defineFixedExtension({ format: 1, models: {} });
 * ```
 */
export function defineFixedExtension<const S extends FixedSchema>(
  schema: S,
  { computed = "check" }: FixedExtensionOptions = {},
): FixedExtension<S> {
  if (computed !== "check" && computed !== "allow") {
    fail("INVALID_ARGUMENT", `computed is "check" or "allow", not ${describe(computed)}.`);
  }
  const models = openSchema(schema);
  const settings = { allowComputed: computed === "allow", joins: schema.joins ?? false };

  async function intercept(request: Request, connection: Connection): Promise<unknown> {
    try {
      if (request.model === undefined) return await sendRaw(request, connection);
      const model = modelNamed(models, request.model);
      return await sendOperation(request, connection, model, settings);
    } catch (error) {
      throw fromServerError(error) ?? error;
    }
  }

  // The `result` and `model` overrides of the type have no counterpart at run time.
  return ((client: { $extends(extension: object): unknown }) =>
    client.$extends({
      name: "pgfixed",
      client: intercepting(client, intercept),
      model: { $allModels: aggregateMethods() },
    })) as FixedExtension<S>;
}

function sendOperation(
  request: Request,
  connection: Connection,
  model: Model,
  { allowComputed, joins }: Settings,
): Promise<unknown> {
  const encoder = new ArgumentEncoder(allowComputed);
  const args = encoder.args(request.args, model) as Input | undefined;
  if (args?.$fixed) return sendAggregate(connection, { ...request, args }, model);
  // A join returns related rows as JSON, whose numbers Prisma reads as floats.
  if (args && joins && encoder.readsRelatedDecimals && JOINING.test(request.action)) {
    args.relationLoadStrategy = "query";
  }
  return connection.send({ ...request, args }, (result) => {
    if (request.action === "count") return result;
    const aggregated = request.action === "aggregate" || request.action === "groupBy";
    if (aggregated) return decodeAggregates(result, model);
    // A model may have a decimal called `count`, as the result of a bulk write has a number.
    return /^(create|update|delete)Many$/.test(request.action)
      ? result
      : decodeRecords(result, model);
  });
}

function sendRaw(request: Request, connection: Connection): Promise<unknown> {
  // The generated types of TypedSQL promise `Decimal`, which has every digit.
  const decodes = request.action === "queryRaw" && request.clientMethod !== "$queryRawTyped";
  const args = spliceExpressions(request.args);
  return connection.send({ ...request, args }, decodes ? decodeRaw : (result) => result);
}
