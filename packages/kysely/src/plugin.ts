import { describe, fail } from "@pgfixed/core/internal";
import type {
  KyselyPlugin,
  PluginTransformQueryArgs,
  PluginTransformResultArgs,
  QueryResult,
  RootOperationNode,
  UnknownRow,
} from "kysely";
import { ColumnMap, type FixedMap } from "./column-map.ts";
import { outputOf, scopeOf, selectionsOf } from "./inference/queries.ts";
import { NO_SCOPE, type Scope } from "./inference/scope.ts";
import { ResultPlans } from "./reads/result-plans.ts";
import { rewrite, rewriteQuery } from "./rewrite.ts";
import { isQuery, raw } from "./tree/nodes.ts";

/**
 * What `FixedPlugin` may be told.
 *
 * ```ts
 * const options: FixedPluginOptions = { computed: "allow" };
 * ```
 */
export interface FixedPluginOptions {
  /** `"allow"` lets Postgres round the values that it computes. Bound values are still checked. */
  readonly computed?: "check" | "allow" | undefined;
}

/**
 * Checks every write to the mapped columns, and reads them as `Fixed` at their full scale.
 *
 * ```ts
 * import { type Dialect, Kysely } from "kysely";
 * declare const dialect: Dialect;
 * new Kysely({ dialect, plugins: [new FixedPlugin({ entry: { amount: numeric(19, 2) } })] });
 * ```
 */
export class FixedPlugin implements KyselyPlugin {
  readonly #scope: Scope;
  readonly #plans = new ResultPlans();

  constructor(map: FixedMap, { computed = "check" }: FixedPluginOptions = {}) {
    if (computed !== "check" && computed !== "allow") {
      fail("INVALID_ARGUMENT", `computed is "check" or "allow", not ${describe(computed)}.`);
    }
    this.#scope = { ...NO_SCOPE, map: new ColumnMap(map), lenient: computed === "allow" };
  }

  /** Called by Kysely. */
  transformQuery({ node, queryId }: PluginTransformQueryArgs): RootOperationNode {
    if (!isQuery(node)) {
      const rewritten = rewrite(node, this.#scope);
      // Kysely wants back the kind of node that it gave.
      return (rewritten.kind === node.kind ? rewritten : raw(rewritten)) as RootOperationNode;
    }
    const scope = scopeOf(node, this.#scope);
    const query = rewriteQuery(node, scope);
    if (selectionsOf(node).length === 0) return query as RootOperationNode;
    return this.#plans.expect(queryId, query, outputOf(node, scope)) as RootOperationNode;
  }

  /** Called by Kysely. */
  async transformResult({
    result,
    queryId,
  }: PluginTransformResultArgs): Promise<QueryResult<UnknownRow>> {
    this.#plans.read(queryId, result.rows);
    return result;
  }
}
