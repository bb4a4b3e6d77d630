import { quoteName } from "@pgfixed/sql";
import type { Column } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import { type Connection, select } from "../connection.ts";
import { tableSql } from "../names.ts";
import { type Problem, type Survey, survey } from "../survey.ts";
import { blockersOf } from "./blockers.ts";
import type { Change } from "./change.ts";
import type { Judgement } from "./finding.ts";
import { exactSql, type Value } from "./value.ts";

const EFFECTS: readonly (readonly [Problem, string])[] = [
  ["rounds", "round"],
  ["overflows", "overflow"],
  ["invalid", "fail to convert"],
];

/** Judges one change, by the rows where there is a database and by the types where there is not. */
export async function judge(
  change: Change,
  connection: Connection | undefined,
): Promise<Judgement> {
  if (change.action === "drop") return judgeDrop(change, connection);
  const judgement = await judgeConversion(change, connection);
  const { stored, released = [] } = change;
  const blockers = connection && stored ? await blockersOf(connection, stored, released) : [];
  if (blockers.length === 0) return judgement;
  const refusal = `Postgres refuses to change a column used by: ${blockers.join(", ")}.`;
  if (judgement.verdict !== "lossy") return { ...judgement, verdict: "refused", reason: refusal };
  return { ...judgement, reason: `${judgement.reason} ${refusal}` };
}

async function judgeDrop(
  { contents, to }: Change,
  connection: Connection | undefined,
): Promise<Judgement> {
  const { source, unseen, copiedTo } = contents;
  if (copiedTo) return { verdict: "instant", reason: `Its values were copied to ${copiedTo}.` };
  const dropped = source && connection && (await countValues(connection, source.column));
  const advice = to ? " Change its type in place instead of adding it again." : "";
  if (dropped)
    return {
      verdict: "lossy",
      reason: `It discards ${amount(dropped, "value")}.${advice}`,
      dropped,
    };
  if (!unseen) return { verdict: "instant", reason: "The column holds no value.", dropped: 0 };
  return {
    verdict: "lossy",
    reason: `It discards any value in the column. ${uncounted(unseen)}${advice}`,
  };
}

async function judgeConversion(
  change: Change,
  connection: Connection | undefined,
): Promise<Judgement> {
  const { contents, outcome, action } = change;
  const { source, unseen } = contents;
  if (outcome && "noCast" in outcome) {
    const reason = `Postgres does not convert ${describeType(outcome.noCast)} to this type without a cast.`;
    return { verdict: "refused", reason };
  }
  if (!outcome || "unmodelled" in outcome) {
    if (!source && !unseen) return { verdict: "rewrite", reason: "The column holds no value." };
    const why = outcome?.unmodelled;
    if (outcome?.named)
      return { verdict: "rounded", reason: `It names its rounding. ${uncounted(why)}` };
    return { verdict: "unknown", reason: `Not judged, since ${why}.` };
  }
  const { value } = outcome;
  if (value.instant && action === "type") {
    return {
      verdict: "instant",
      reason: "Only the catalog changes. Prepared statements that return the column go stale.",
    };
  }

  const count = (before: string): Promise<Survey> | undefined =>
    source && connection && surveyValue(connection, source.column, value, before);
  const found = await count(value.intended);
  const losses = EFFECTS.filter(([problem]) => found?.[problem]).map(
    ([problem, verb]) => `${amount(found?.[problem] ?? 0, "row")} would ${verb}`,
  );
  if (found && losses.length > 0) {
    const reason = `Of ${amount(found.rows, "row")}, ${losses.join(" and ")}.`;
    return { verdict: "lossy", reason, survey: found };
  }

  // An overflow stops the migration, so it is no reason to fail a rounding that was asked for.
  const possible = EFFECTS.filter(([problem]) => value.risks.includes(problem))
    .filter(([problem]) => !value.named || problem === "rounds")
    .map(([, verb]) => verb)
    .join(" or ");
  if (unseen && possible) {
    return {
      verdict: "lossy",
      reason: `By the types, a value could ${possible}. ${uncounted(unseen)}`,
    };
  }
  if (value.named) {
    const rounded = await count(value.unrounded);
    const effect = unseen
      ? uncounted(unseen)
      : `${amount(rounded?.rounds ?? 0, "row")} would change.`;
    return { verdict: "rounded", reason: `It names its rounding. ${effect}`, survey: rounded };
  }
  const lock = action === "type" ? " The table is rewritten under an exclusive lock." : "";
  const caveat = possible
    ? `No value there now changes, but one written before it runs could ${possible}.`
    : "No value changes.";
  return { verdict: "rewrite", reason: caveat + lock, survey: found };
}

function surveyValue(
  connection: Connection,
  column: Column,
  value: Value,
  before: string,
): Promise<Survey> {
  return survey(connection, column, {
    valid: value.valid.join(" and ") || "true",
    before,
    after: exactSql(value),
    overflows: `abs(after) = 'Infinity' and (after is distinct from before or ${!!value.type.numeric?.max})`,
  });
}

async function countValues(connection: Connection, column: Column): Promise<number> {
  const query = `select count(${quoteName(column.name)})::text as count from ${tableSql(column)}`;
  return Number((await select<{ count: string }>(connection, query))[0]?.count);
}

function uncounted(why: string | undefined): string {
  return `No row was counted, since ${why}.`;
}

function amount(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
