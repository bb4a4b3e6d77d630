import { sharedState } from "@pgfixed/core/internal";
import type { Guard } from "@pgfixed/guard";
import type { RootOperationNode } from "kysely";

/** What `FixedPlugin` tells `fixedDialect` of a query. They have only its id in common. */
export interface Handover {
  /** The plugin's options, by which an error is reported and redacted. */
  readonly guard: Guard;
  /** Checks the query again, where a later plugin has changed its tables. */
  readonly again?: ((node: RootOperationNode) => RootOperationNode) | undefined;
}

export const handovers: WeakMap<object, Handover> = sharedState(
  "kysely.handovers",
  () => new WeakMap(),
);
