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
import type { Row } from "./inference/shape.ts";
import { rawOutput } from "./reads/raw-results.ts";
import { ResultPlans } from "./reads/result-plans.ts";
import { rewrite, rewriteQuery } from "./rewrite.ts";
import { isQuery, type Node, type Query, raw } from "./tree/nodes.ts";
import { checkPlainInsert } from "./writes/built-statements.ts";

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
    if (isQuery(node)) return this.#transformBuilt(node, queryId) as RootOperationNode;
    if (node.kind !== "RawNode") return rewrite(node, this.#scope) as RootOperationNode;
    const { row, writes } = rawOutput(node, this.#scope);
    const rewritten = rewrite(node, { ...this.#scope, stored: writes && !holdsJson(row) });
    this.#plans.expectRaw(queryId, row);
    // Kysely wants back the kind of node that it gave.
    return rewritten.kind === "RawNode" ? (rewritten as RootOperationNode) : raw(rewritten);
  }

  /** Called by Kysely. */
  async transformResult({
    result,
    queryId,
  }: PluginTransformResultArgs): Promise<QueryResult<UnknownRow>> {
    this.#plans.read(queryId, result.rows);
    return result;
  }

  #transformBuilt(query: Query, queryId: object): Node {
    const plain = query.kind === "InsertQueryNode" && checkPlainInsert(query, this.#scope);
    if (plain) return plain;
    const scope = scopeOf(query, this.#scope);
    const row = selectionsOf(query).length > 0 ? outputOf(query, scope) : undefined;
    // In a write, the JSON of a CTE or a subquery is for the database, unless some is returned.
    const reads = query.with || "from" in query || "using" in query;
    const stored = Boolean(reads) && hasWrite(query) && !(row && holdsJson(row));
    const rewritten = rewriteQuery(
      query,
      stored ? scopeOf(query, { ...this.#scope, stored }) : scope,
    );
    return row ? this.#plans.expect(queryId, rewritten, row) : rewritten;
  }
}

function hasWrite(node: Node): boolean {
  if (!isQuery(node)) return false;
  return (
    node.kind !== "SelectQueryNode" ||
    node.with?.expressions.some((cte) => hasWrite(cte.expression)) === true
  );
}

function holdsJson({ fields }: Row): boolean {
  return fields.some(({ shape }) => shape.json);
}
