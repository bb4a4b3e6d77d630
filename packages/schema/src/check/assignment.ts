import type { Risk } from "@pgfixed/guard/internal";
import type { Node, RangeVar } from "libpg-query";
import { holdsAmounts } from "../amounts.ts";
import { joinName } from "../names.ts";
import { contentsAfter, outcomeOf } from "./change.ts";
import type { Replay } from "./replay.ts";
import type { Contents, ModelColumn } from "./schema-model.ts";
import { relationName } from "./syntax.ts";

/** A column that a statement writes to. */
export interface Target {
  readonly name: string;
  readonly label: string;
  /** `undefined` where neither the files nor the database declare it. */
  readonly column: ModelColumn | undefined;
}

/** The column `name` of a table. */
export function targetOf({ model }: Replay, relation: RangeVar | undefined, name: string): Target {
  const table = model.findTable(relationName(relation));
  const label = table ? model.label(table, name) : joinName(...relationName(relation), name);
  return { name, label, column: table?.columns.get(name) };
}

/** Reports each column's first risk, or else its first warning; or why the engine gave up. */
export function reportRisks(replay: Replay, risks: readonly Risk[] | Error): void {
  if ("message" in risks) {
    replay.opaque(risks.message);
    return;
  }
  const worst = new Map<string, Risk>();
  for (const risk of risks) {
    const first = worst.get(risk.column);
    if (!first || (first.remote && !risk.remote)) worst.set(risk.column, risk);
  }
  for (const { error, remote } of worst.values()) {
    if (remote) replay.warn(error.message);
    else replay.opaque(error.message);
  }
}

/**
 * Records that `expression` of each value of one column goes into `target`: a conversion, whose rows
 * can be counted. `input` is that column before the statement, and `origin` the column itself.
 * Gives the values written, or `undefined` where this is more than a conversion of amounts.
 */
export function convert(
  replay: Replay,
  action: "update" | "insert",
  { name, label, column }: Target,
  expression: Node | undefined,
  [read, input, origin]: readonly [string, ModelColumn | undefined, ModelColumn | undefined],
): Contents | undefined {
  const to = column?.type;
  if (!to || !holdsAmounts(name, to) || !input || !origin || replay.perhaps) return undefined;
  // The model has no rows for a view or a foreign table.
  if (!["table", "partitioned"].includes(input.stored?.tableKind ?? "table")) return undefined;
  const outcome = outcomeOf(
    replay.model,
    new Map([[read, input]]),
    [read, label],
    expression,
    to,
    action,
  );
  if (!("value" in outcome)) return undefined;
  const { type: from, contents } = input;
  replay.record({ action, label, name, from, to, contents, outcome });
  if (outcome.value.arithmetic !== "other")
    origin.contents = { ...origin.contents, copiedTo: label };
  return contentsAfter(contents, outcome);
}
