import { Fixed, numeric } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import type { Column } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import { select } from "../connection.ts";
import { tableSql } from "../names.ts";
import type { PinnedConnection } from "../pinned.ts";
import type { ScriptedChange } from "../script-header.ts";
import { exactConversion, type Problem, type Survey, survey } from "../survey.ts";
import { blockersOf } from "./blockers.ts";
import type { Change } from "./change.ts";
import type { Judgement } from "./finding.ts";
import type { Forecast } from "./forecast.ts";
import { exactSql, type RowValue } from "./row-value.ts";

const EFFECTS: readonly (readonly [Problem, string])[] = [
  ["rounds", "round"],
  ["overflows", "overflow"],
  ["invalid", "fail to convert"],
];

/** Judges one change, by the rows where there is a database and by the types where there is not. */
export async function judge(
  change: Change,
  connection: PinnedConnection | undefined,
): Promise<Judgement> {
  if (change.action === "drop") return judgeDrop(change, connection);
  if (change.scripted) return judgeScripted(change, change.scripted, connection);
  const judgement = inMinorUnits(change, await judgeConversion(change, connection));
  const { stored, released = [] } = change;
  const blockers = connection && stored ? await blockersOf(connection, stored, released) : [];
  if (blockers.length === 0) return judgement;
  const refusal = `Postgres refuses to change a column used by: ${blockers.join(", ")}.`;
  if (judgement.verdict !== "lossy") return { ...judgement, verdict: "refused", reason: refusal };
  return { ...judgement, reason: `${judgement.reason} ${refusal}` };
}

/** A judgement that passes, with the engine's warning if there is one. */
export function warned(judgement: Judgement, cause: string | undefined): Judgement {
  if (cause === undefined) return judgement;
  const reason = `${judgement.reason} A value of more than 15 digits could change. ${cause}`;
  return { ...judgement, warning: true, reason: reason.trimStart() };
}

function inMinorUnits({ minorUnits }: Change, judgement: Judgement): Judgement {
  if (!minorUnits || judgement.verdict === "refused") return judgement;
  const reason =
    `By its name the column counts minor units, and nothing divides them: 1999 would be read as ` +
    `1999, not ${Fixed.fromUnits(1999n, minorUnits)}.`;
  return { verdict: "lossy", reason };
}

// A block of `pgfixed migrate --sql` fails rather than change a value, so it is never lossy.
async function judgeScripted(
  { from, to, contents: { source, unseen } }: Change,
  scripted: ScriptedChange,
  connection: PinnedConnection | undefined,
): Promise<Judgement> {
  const ours = "Written by pgfixed migrate --sql.";
  if (from && to && describeType(from) === describeType(to)) {
    return { verdict: "instant", reason: `${ours} The column has the new type already.` };
  }
  // A domain's name is printed with or without its schema, as the search path has it.
  if (from && !from.domain && describeType(from) !== scripted.from) {
    const reason = `${ours} It would stop, since it converts only from ${scripted.from}.`;
    return { verdict: "refused", reason };
  }
  const found =
    from &&
    source &&
    connection &&
    (await survey(
      connection,
      source.column,
      exactConversion(source.sql, from, to?.numeric ?? numeric(), scripted),
    ));
  const rounds = found?.rounds ?? 0;
  const unfit = found ? found.invalid + found.overflows + found.notFinite : 0;
  const stopping = unfit + (scripted.rounding ? 0 : rounds);
  if (stopping > 0) {
    const reason = `${ours} It would stop and change nothing: ${amount(stopping, "row")} would not fit.`;
    return { verdict: "refused", reason, survey: found };
  }
  if (scripted.rounding) {
    const effect = unseen ? uncounted(unseen) : `${amount(rounds, "row")} would change.`;
    const reason = `${ours} It rounds by ${scripted.rounding}. ${effect}`;
    return { verdict: "rounded", reason, survey: found };
  }
  const reason = `${ours} It keeps every amount or stops, with the table locked meanwhile.`;
  return { verdict: "rewrite", reason, survey: found };
}

async function judgeDrop(
  { contents, to }: Change,
  connection: PinnedConnection | undefined,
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
  connection: PinnedConnection | undefined,
): Promise<Judgement> {
  const { contents, outcome, action } = change;
  const { source, unseen } = contents;
  if (outcome && "noCast" in outcome) {
    const reason = `Postgres does not convert ${describeType(outcome.noCast)} to this type without a cast.`;
    return { verdict: "refused", reason };
  }
  if (!outcome || "unmodelled" in outcome) {
    if (!source && !unseen) return { verdict: "rewrite", reason: "The column holds no value." };
    return judgeUnmodelled(outcome?.unmodelled, outcome?.forecast, change.to);
  }
  const { value, forecast } = outcome;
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

  // An overflow stops the migration, so it is no reason to fail a rounding that was asked for, nor
  // the arithmetic of a write, which can overflow any column.
  const computes = action !== "type" && value.arithmetic !== "none";
  const possible = EFFECTS.filter(([problem]) => forecast.problems.includes(problem))
    .filter(
      ([problem]) =>
        problem === "rounds" || !(forecast.named || (computes && problem === "overflows")),
    )
    .map(([, verb]) => verb)
    .join(" or ");
  if (unseen && possible) {
    const reason = `By the types, a value could ${possible}. ${uncounted(unseen)}`;
    return { verdict: "lossy", reason: withCause(reason, forecast) };
  }
  // Rows that were counted need no warning.
  const warning = unseen && forecast.warning;
  if (forecast.named) {
    const rounded = await count(value.unrounded);
    const effect = unseen
      ? uncounted(unseen)
      : `${amount(rounded?.rounds ?? 0, "row")} would change.`;
    const reason = `It names its rounding. ${effect}`;
    return warned({ verdict: "rounded", reason, survey: rounded }, warning);
  }
  const lock = action === "type" ? " The table is rewritten under an exclusive lock." : "";
  const caveat = possible
    ? `No value there now changes, but one written before it runs could ${possible}.`
    : `No value ${warning ? "of up to 15 digits " : ""}changes.`;
  return warned({ verdict: "rewrite", reason: caveat + lock, survey: found }, warning);
}

// With no SQL to count its rows by, an expression passes only if the engine can bound its decimals.
function judgeUnmodelled(
  why: string | undefined,
  forecast: Forecast | undefined,
  to: Change["to"],
): Judgement {
  const { named, bound, problems = [], warning } = forecast ?? {};
  const proved = bound && (to?.kind === "numeric" || to?.kind === "integer");
  if (proved && named && !problems.includes("rounds"))
    return warned(
      { verdict: "rounded", reason: `It names its rounding. ${uncounted(why)}` },
      warning,
    );
  if (proved && problems.length === 0)
    return warned(
      { verdict: "rewrite", reason: `By the types, it fits. ${uncounted(why)}` },
      warning,
    );
  return { verdict: "unknown", reason: withCause(`Not judged, since ${why}.`, forecast) };
}

function withCause(reason: string, forecast: Forecast | undefined): string {
  return forecast?.cause ? `${reason} ${forecast.cause}` : reason;
}

function surveyValue(
  connection: PinnedConnection,
  column: Column,
  value: RowValue,
  before: string,
): Promise<Survey> {
  return survey(connection, column, {
    valid: value.valid.join(" and ") || "true",
    before,
    after: exactSql(value),
    overflows: `abs(after) = 'Infinity' and (after is distinct from before or ${!!value.type.numeric?.max})`,
  });
}

async function countValues(connection: PinnedConnection, column: Column): Promise<number> {
  const query = `select count(${quoteName(column.name)})::text as count from ${tableSql(column)}`;
  return Number((await select<{ count: string }>(connection.on(column.tableOid), query))[0]?.count);
}

function uncounted(why: string | undefined): string {
  return `No row was counted, since ${why}.`;
}

function amount(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
