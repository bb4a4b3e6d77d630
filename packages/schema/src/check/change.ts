import { attempt } from "@pgfixed/core/internal";
import type { Node } from "libpg-query";
import type { Column } from "../catalog.ts";
import type { ColumnType } from "../column-type.ts";
import type { ScriptedChange } from "../script-header.ts";
import type { Row } from "./engine.ts";
import { type Forecast, forecast } from "./forecast.ts";
import { rowValue } from "./row-expression.ts";
import { cast, columnValue, hasCast, type RowValue, Unmodelled } from "./row-value.ts";
import type { Contents, SchemaModel } from "./schema-model.ts";
import { resolveType } from "./type-name.ts";

/** What one statement does to one column. */
export interface Change {
  readonly action: "type" | "update" | "insert" | "drop";
  readonly label: string;
  readonly name: string;
  readonly from: ColumnType | undefined;
  /** For a drop, the type with which the column comes back, once it does. */
  to: ColumnType | undefined;
  readonly contents: Contents;
  readonly outcome?: Outcome;
  /** For a change of type, the column of the database and what has been dropped before. */
  readonly stored?: Column | undefined;
  readonly released?: SchemaModel["released"];
  /** The decimals of the minor unit that the column counts, if the file leaves them unconverted. */
  minorUnits?: number | undefined;
  /** Set for a block of `pgfixed migrate --sql`, which has no `outcome`. */
  readonly scripted?: ScriptedChange;
}

/** What could become of the values, with SQL to count them by or the reason why there is none. */
export type Outcome =
  | { readonly value: RowValue; readonly forecast: Forecast }
  | { readonly unmodelled: string; readonly forecast?: Forecast }
  | { readonly noCast: ColumnType };

/** Models storing `expression` over the column `name` of `row`, or the column itself, as type `to`. */
export function outcomeOf(
  model: SchemaModel,
  row: Row,
  [name, label]: readonly [name: string, label: string],
  expression: Node | undefined,
  to: ColumnType,
  action: "type" | "update" | "insert",
): Outcome {
  const judged = attempt(() => forecast(model, row, [name, label], expression, to, action));
  if (!judged.ok) return { unmodelled: "the expression is too large" };
  const { type, contents = {} } = row.get(name) ?? {};
  try {
    if (!type) throw new Unmodelled(contents.unseen);
    if (type.array !== to.array) throw new Unmodelled("only one of the types is an array");
    const own = columnValue(type, contents.source?.sql ?? "null");
    const value = !expression
      ? own
      : rowValue(expression, {
          type: (typeName) => resolveType(typeName, model.findDomain),
          column(other) {
            if (other !== name) throw new Unmodelled(`it reads another column, ${other}`);
            return own;
          },
        });
    if (!hasCast(value.type, to, false)) return { noCast: value.type };
    return { value: cast(value, to), forecast: judged.value };
  } catch (error) {
    if (!(error instanceof Unmodelled)) throw error;
    return { unmodelled: error.message, forecast: judged.value };
  }
}

/** The values that an outcome leaves in the column. */
export function contentsAfter({ source, unseen }: Contents, outcome: Outcome): Contents {
  if (!("value" in outcome)) {
    return source || unseen ? { unseen: "an earlier statement could not be followed" } : {};
  }
  const { value, forecast } = outcome;
  const bound = forecast.problems.includes("rounds") ? undefined : forecast.bound;
  return { source: source && { column: source.column, sql: value.actual }, unseen, bound };
}
