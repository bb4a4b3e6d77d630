import type { Formula } from "@pgfixed/sql/internal";
import type { Node, RangeVar } from "libpg-query";
import { holdsAmounts, suggestsMoney } from "../amounts.ts";
import { joinName } from "../names.ts";
import { contentsAfter, outcomeOf } from "./change.ts";
import { holds } from "./decimals.ts";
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

/** Reports a write whose rows cannot be counted, unless its decimals are sure to fit. */
export function requireFit(replay: Replay, { name, label, column }: Target, value: Formula): void {
  const to = column?.type;
  if (!(to ? holdsAmounts(name, to) : suggestsMoney(name))) return;
  if (to ? to.strict || to.array || holds(to, value) : isStated(value)) return;
  replay.opaque(`Postgres may round what this writes to ${label}. Put round() around it.`);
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
  const outcome = outcomeOf(replay.model, [read, input], expression, to);
  if (!("value" in outcome)) return undefined;
  const { type: from, contents } = input;
  replay.record({ action, label, name, from, to, contents, outcome });
  if (outcome.value.arithmetic !== "other")
    origin.contents = { ...origin.contents, copiedTo: label };
  return contentsAfter(contents, outcome);
}

// Where the column is not declared, only a literal or a named rounding is taken on trust.
function isStated(value: Formula): boolean {
  if (value.kind === "choice") return value.parts.every(isStated);
  return value.kind === "value" || value.kind === "scaled";
}
