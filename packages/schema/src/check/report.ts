import { minorUnitsOf } from "../amounts.ts";
import { describeType, isIntegral, strictOptions } from "../column-type.ts";
import { migrateCommand } from "../names.ts";
import type { PinnedConnection } from "../pinned.ts";
import type { Change } from "./change.ts";
import type { Finding, Judgement, Verdict } from "./finding.ts";
import type { Event, Loosening } from "./replay.ts";
import { judge, warned } from "./verdict.ts";

const FAILING: readonly Verdict[] = ["lossy", "refused", "unknown"];

/** Judges an event, and says what to do about it. */
export async function toFinding(
  event: Event,
  connection: PinnedConnection | undefined,
): Promise<Finding> {
  const { file, line, allowed } = event;
  if ("opaque" in event)
    return { file, line, verdict: "unknown", fails: !allowed, reason: event.opaque };
  if ("warning" in event)
    return {
      file,
      line,
      ...warned({ verdict: "unknown", reason: "" }, event.warning),
      fails: false,
    };
  if ("loosening" in event)
    return { file, line, verdict: "lossy", fails: !allowed, ...describeLoosening(event.loosening) };
  const { change } = event;
  const { action, label: column, from, to } = change;
  const { verdict, ...evidence } = await judge(change, connection).catch(asUnknown);
  return {
    file,
    line,
    verdict,
    fails: FAILING.includes(verdict) && !allowed,
    action,
    column,
    from: from && describeType(from),
    to: to && describeType(to),
    ...evidence,
    fix: verdict === "lossy" || verdict === "refused" ? fixFor(change) : undefined,
  };
}

function describeLoosening({
  label,
  from,
  to,
}: Loosening): Omit<Finding, "file" | "line" | "verdict" | "fails"> {
  const bound = to?.numeric?.max ? to.numeric : from.numeric;
  return {
    action: "type",
    column: label,
    from: describeType(from),
    to: to && describeType(to),
    reason:
      "It ends the column's strictness: the server will no longer refuse what does not fit. " +
      "Prisma and drizzle-kit write this for a column that their schema does not declare as strict.",
    fix: bound && migrateCommand(label, bound.sql, "--strict --strict-by check"),
  };
}

// A value that is out of even a float's range fails our query as it would the migration.
function asUnknown(error: Error & { code?: string }): Judgement {
  if (!error.code?.startsWith("22")) throw error;
  return { verdict: "unknown", reason: `Not judged, since a value fails with: ${error.message}.` };
}

function fixFor(change: Change): string | undefined {
  const { action, label, from, to, outcome, scripted } = change;
  // `migrate` would not do the arithmetic of a USING clause.
  const computes = outcome && "value" in outcome && outcome.value.arithmetic !== "none";
  const writes = action === "update" || action === "insert";
  if (writes || computes || scripted || !to?.numeric || from?.kind === "other") return undefined;
  const dropsIntegers = action === "drop" && from && isIntegral(from) && !isIntegral(to);
  const minorUnits = dropsIntegers ? minorUnitsOf(change.name) : change.minorUnits;
  const options = [minorUnits && `--minor-units ${minorUnits}`, strictOptions(to)];
  return migrateCommand(label, to.numeric.sql, options.filter(Boolean).join(" "));
}
