import { describe, fail } from "@pgfixed/core/internal";
import type { GuardOptions } from "@pgfixed/guard";
import { ArgumentEncoder } from "./arguments.ts";
import { spliceExpressions } from "./expression.ts";
import type { Input } from "./input.ts";
import { aggregateMethods, sendAggregate } from "./model-aggregates.ts";
import { adoptResult, extendingReplicas } from "./other-clients.ts";
import { Policy } from "./policy.ts";
import { sendWithRelations } from "./relations.ts";
import {
  type Connection,
  type Decoder,
  type Interceptor,
  intercepting,
  type Request,
} from "./request-hook.ts";
import { decodeAggregates, decodeRaw, decodeRecords } from "./results.ts";
import { type FixedSchema, type Model, modelNamed, openSchema } from "./schema.ts";
import { sentForm, withExactAmounts } from "./sent-amounts.ts";
import type { FixedExtension } from "./types/extension.ts";
import { guardOf } from "./with-fixed.ts";

/**
 * The options of the generated `fixedExtensionWith`. One that is left out is taken from the
 * client's `withFixed` adapter.
 *
 * ```ts
 * const options: FixedExtensionOptions = { computed: "prove" };
 * ```
 */
export interface FixedExtensionOptions extends Omit<GuardOptions, "maxAgeMillis"> {
  /** How `$queryRaw` gives a NUMERIC. The default is `"fixed"`, or `"decimal"` under `fields = "marked"`. */
  readonly rawResults?: "fixed" | "decimal" | undefined;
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
  options: FixedExtensionOptions = {},
): FixedExtension<S> {
  const models = openSchema(schema);
  const { joins = false, marked = false } = schema;
  const { rawResults = marked ? "decimal" : "fixed", ...own } = options;
  if (rawResults !== "fixed" && rawResults !== "decimal") {
    fail("INVALID_ARGUMENT", `rawResults is "fixed" or "decimal", not ${describe(rawResults)}.`);
  }
  const unguarded = new Policy(own, undefined);
  const policies = new WeakMap<object, Policy>();

  function policyFor({ adapter }: Connection): Policy {
    const guard = guardOf(adapter);
    if (guard && !policies.has(guard)) policies.set(guard, new Policy(own, guard.settings));
    return (guard && policies.get(guard)) ?? unguarded;
  }

  const interceptor: Interceptor = {
    async send(request, connection) {
      const policy = policyFor(connection);
      try {
        if (request.model === undefined) return await sendRaw(request, connection, rawResults);
        const model = modelNamed(models, request.model);
        return await sendOperation(request, connection, model, { policy, joins });
      } catch (error) {
        throw policy.explain(error, request.clientMethod);
      }
    },
    review: (request, result) =>
      adoptResult(request, result, modelNamed(models, request.model as string), joins),
  };

  // The `result` and `model` overrides of the type have no counterpart at run time.
  const extend = (client: unknown): unknown =>
    (client as { $extends(extension: object): unknown }).$extends({
      name: "pgfixed",
      client: { ...intercepting(client, interceptor), ...extendingReplicas(client, extend) },
      model: { $allModels: aggregateMethods() },
    });
  return extend as FixedExtension<S>;
}

function sendOperation(
  given: Request,
  connection: Connection,
  model: Model,
  { policy, joins }: { policy: Policy; joins: boolean },
): Promise<unknown> {
  const encoder = new ArgumentEncoder(policy, given.clientMethod, sentForm(connection.version));
  const args = encoder.args(given.args, model) as Input | undefined;
  const request = { ...given, args };
  if (args?.$fixed) return sendAggregate(connection, request, model);
  const decode = decoderOf(request.action, model);
  return joins && encoder.related.size > 0 && JOINING.test(request.action)
    ? sendWithRelations(connection, request, decode, encoder.related)
    : connection.send(request, decode);
}

function decoderOf(action: string, model: Model): Decoder {
  // A model may have a decimal called `count`, as the result of a bulk write has a number.
  if (/^(count|(create|update|delete)Many)$/.test(action)) return (result) => result;
  const decode = action === "aggregate" || action === "groupBy" ? decodeAggregates : decodeRecords;
  return (result) => decode(result, model);
}

function sendRaw(
  request: Request,
  connection: Connection,
  results: "fixed" | "decimal",
): Promise<unknown> {
  // The generated types of TypedSQL promise `Decimal`, which has every digit.
  const decodes =
    results === "fixed" &&
    request.action === "queryRaw" &&
    request.clientMethod !== "$queryRawTyped";
  return withExactAmounts(spliceExpressions(request.args), (args) =>
    connection.send({ ...request, args }, decodes ? decodeRaw : (result) => result),
  );
}
