import type { FixedError } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { Guard, type GuardOptions } from "@pgfixed/guard";
import type {
  KyselyPlugin,
  PluginTransformQueryArgs,
  PluginTransformResultArgs,
  QueryId,
  QueryResult,
  RootOperationNode,
  UnknownRow,
} from "kysely";
import { ColumnMap, type FixedMap } from "./column-map.ts";
import { type Handover, handovers } from "./handover.ts";
import { NO_SCOPE, type Scope } from "./inference/scope.ts";
import { openTables, schemaWatch } from "./late-schemas.ts";
import { ResultPlans, unlabelled } from "./reads/result-plans.ts";
import { prepare } from "./statements.ts";
import { compiled } from "./tree/compiled.ts";
import { takesEnding, withEnding, withoutEndings } from "./tree/endings.ts";
import { hasHelper, refusal } from "./tree/marks.ts";
import { isQuery, type Node, raw } from "./tree/nodes.ts";
import { storesOnlyBound } from "./writes/bound-values.ts";
import { Engine, type Judged } from "./writes/engine.ts";

/**
 * What `FixedPlugin` may be told: `computed`, `enforce`, `onRefusal` and `redact`, as in every adapter.
 *
 * ```ts
 * const options: FixedPluginOptions = { computed: "allow" };
 * ```
 */
export interface FixedPluginOptions extends Omit<GuardOptions, "maxAgeMillis"> {
  /** The plugin proves with the map alone, so `"prove"` trusts no column that the map leaves out. */
  readonly computed?: "check" | "prove" | "allow" | undefined;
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
  readonly #map: ColumnMap;
  readonly #guard: Guard;
  readonly #engine: Engine;
  /** Left out where the dialect would do the same without it. */
  readonly #handover: Handover | undefined;
  readonly #scope: Scope;
  readonly #plans = new ResultPlans();

  constructor(map: FixedMap, options: FixedPluginOptions = {}) {
    this.#guard = new Guard(options);
    this.#map = new ColumnMap(map);
    const { settings } = this.#guard;
    const matters = settings.redact || settings.onRefusal || this.#map.hasNamesakes;
    this.#handover = matters ? { guard: this.#guard } : undefined;
    this.#engine = new Engine(this.#map, settings);
    this.#scope = { ...NO_SCOPE, map: this.#map, redact: settings.redact };
  }

  /** Called by Kysely. */
  transformQuery({ node, queryId }: PluginTransformQueryArgs): RootOperationNode {
    if (this.#handover) handovers.set(queryId, this.#handover);
    const watches = this.#map.hasNamesakes && takesEnding(node);
    const tables = watches ? openTables(node, this.#map) : [];
    const { checked, refuse } = this.#guard.settings.enforce
      ? this.#enforce(node, queryId)
      : this.#tryOut(node, queryId);
    // The watch goes first, since the refusal may be that of the wrong table.
    const endings: Node[] = [];
    if (tables.length > 0) {
      endings.push(schemaWatch(tables, this.#map, (error) => this.#moved(error, queryId)));
    }
    if (refuse) endings.push(refusal(refuse));
    return endings.reduce(withEnding, checked) as RootOperationNode;
  }

  /** Called by Kysely. */
  async transformResult({
    result,
    queryId,
  }: PluginTransformResultArgs): Promise<QueryResult<UnknownRow>> {
    try {
      this.#plans.read(queryId, result.rows);
    } catch (error) {
      throw this.#guard.explain(error);
    }
    return result;
  }

  #enforce(node: Node, queryId: QueryId): Checked {
    const { value: checked, error } = attempt(() => {
      const { statement, row } = prepare(node, this.#scope);
      return this.#plans.expect(queryId, this.#judge(statement).node, row);
    });
    if (checked) return { checked };
    const refuse = (): void => this.#guard.refuse(error, compiled(node).sql);
    if (!takesEnding(node)) refuse();
    return { checked: node, refuse };
  }

  /** Reports what `#enforce` would do. A query is left alone unless it has one of our helpers. */
  #tryOut(node: Node, queryId: QueryId): Checked {
    const { value, error } = attempt(() => this.#judge(prepare(node, this.#scope).statement));
    if (error) this.#guard.refuse(error, compiled(node).sql);
    else if (value.unproved.length > 0) this.#guard.unproved(value.unproved, compiled(node).sql);
    if (!hasHelper(node)) return { checked: this.#plans.expectStock(queryId, node) };
    const { statement, row } = prepare(node, { ...this.#scope, trial: true });
    return { checked: this.#plans.expect(queryId, statement, row) };
  }

  #judge(node: Node): Judged {
    return storesOnlyBound(node) ? { node, unproved: [] } : this.#engine.judge(node);
  }

  /** What a statement ends in once a later plugin has changed its tables. */
  #moved(error: FixedError, queryId: QueryId): Node {
    const again = (node: Node): RootOperationNode =>
      this.transformQuery({ node: asBuilt(node) as RootOperationNode, queryId });
    handovers.set(queryId, { guard: this.#guard, again });
    return this.#guard.settings.enforce ? refusal(() => this.#guard.refuse(error)) : raw();
  }
}

/** The statement to send, and what must refuse it when it is compiled. */
interface Checked {
  readonly checked: Node;
  readonly refuse?: () => void;
}

/** A statement without what an earlier pass has added at its top. */
function asBuilt(statement: Node): Node {
  const node = withoutEndings(statement);
  return isQuery(node) ? unlabelled(node) : node;
}
