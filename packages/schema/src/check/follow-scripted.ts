import { numeric } from "@pgfixed/core";
import { parseNumericType } from "@pgfixed/sql/internal";
import { type ColumnType, describeType, numericColumnType, withCheck } from "../column-type.ts";
import { joinName } from "../names.ts";
import type { ScriptedChange } from "../script-header.ts";
import { exactConversion } from "../survey.ts";
import type { Replay } from "./replay.ts";

/** Follows what a block of `pgfixed migrate --sql` does to one column. */
export function followScripted(replay: Replay, scripted: ScriptedChange): void {
  const { model } = replay;
  const { column: name, domain, check, array = false } = scripted;
  const [relname = "", schemaname] = scripted.table.toReversed();
  const table = replay.table(schemaname ? { schemaname, relname } : { relname });
  const column = replay.column(table, name);
  const { type: from, contents } = column;
  const bound = parseNumericType(scripted.to) ?? numeric();

  let to: ColumnType = numericColumnType(bound, { array });
  if (check) to = withCheck(numericColumnType(numeric(), { array }), check, bound);
  if (domain) {
    const element = { ...numericColumnType(bound, { strict: true }), sql: domain };
    model.domains.set(joinName(table.schema, domain), element);
    to = { ...element, sql: domain + (array ? "[]" : ""), array };
  }

  const label = model.label(table, name);
  replay.record({ action: "type", label, name, from, to, contents, scripted });
  if (from && describeType(from) === describeType(to)) return;
  column.checks = check ? new Map([[check, bound]]) : undefined;
  replay.retype(column, label, to);
  const { source, unseen } = contents;
  if (!source || !from || from.kind === "other") {
    column.contents = { unseen };
    return;
  }
  const { valid, after } = exactConversion(source.sql, from, bound, scripted);
  column.contents = {
    source: { ...source, sql: `(case when ${valid} then ${after} end)` },
    unseen,
  };
}
