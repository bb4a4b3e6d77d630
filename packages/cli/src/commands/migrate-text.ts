import type {
  MigrationPhase,
  MigrationPlan,
  MigrationResult,
  MigrationRoute,
  MigrationStep,
} from "@pgfixed/schema";
import { paint } from "../color.ts";
import { count, printable } from "../output.ts";
import { table } from "../table.ts";
import { hanging } from "../wrap.ts";

/** The progress bar's label for each phase. */
export const PHASES: Record<MigrationPhase, string> = {
  alter: "Altering",
  prepare: "Preparing",
  backfill: "Filling pages",
  index: "Building indexes",
  verify: "Verifying",
  swap: "Swapping",
};

const ROUTES: Record<MigrationRoute, string> = {
  none: "",
  catalog: "catalog: no row is rewritten",
  rewrite: "rewrite: one guarded ALTER, with the table locked",
  online: "online: a shadow column, with the table in use",
};

const INDENT = " ".repeat(9);

/** Some columns' plans, for people. If any is refused, the reasons stand in place of the SQL. */
export function describePlans(plans: readonly MigrationPlan[]): string {
  const refusals = new Set(plans.flatMap((plan) => plan.refusals.map(({ message }) => message)));
  const details =
    refusals.size === 0
      ? [
          describeWarnings(plans),
          ...[...new Set(plans.flatMap(({ steps }) => steps))].map(describeStep),
        ]
      : [[...refusals].map((message) => line("refused", message, "red")).join("\n")];
  return [...plans.map(summarize), ...details].filter(Boolean).join("\n\n");
}

/** The plans' notes, each once. One that is not true of every column says which it is true of. */
export function describeWarnings(
  plans: readonly MigrationPlan[],
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return [...new Set(plans.flatMap(({ warnings }) => warnings))]
    .map((text) => {
      const about = plans
        .filter(({ warnings }) => warnings.includes(text))
        .map(({ column }) => column);
      return line(
        "note",
        about.length < plans.length ? `${about.join(", ")}: ${text}` : text,
        "yellow",
        stream,
      );
    })
    .join("\n");
}

/** The end of a migration, for people. */
export function describeOutcomes(results: readonly MigrationResult[], minorUnits = 0): string {
  const changed = results.filter(({ plan }) => plan.steps.length > 0);
  if (changed.length === 0) return "Nothing was changed.";
  return changed
    .flatMap((result) => [
      describeOutcome(result, minorUnits),
      ...(result.warning ? [line("note", result.warning, "yellow")] : []),
    ])
    .join("\n");
}

function summarize(plan: MigrationPlan): string {
  const { column, from, to, route, resumes, moves, carries, steps } = plan;
  if (plan.ok && steps.length === 0) return printable(`${column} is ${to} already.`);
  const summary = [
    paint("bold", printable(`${column}  ${from} → ${to}`)),
    route !== "none" && line("route", ROUTES[route]),
    moves &&
      line(
        "MOVES",
        `from column ${moves.from} to column ${moves.to} of its table. SQL that goes by position will break.`,
        "red",
      ),
    resumes && line("resumes", "a migration that an earlier run began"),
    ...describeRows(plan),
    plan.ok && carries.length > 0 && line("keeps", carries.join(", ")),
  ];
  return summary.filter(Boolean).join("\n");
}

function describeOutcome(
  { plan, rowsChanged, netDifference }: MigrationResult,
  minorUnits: number,
): string {
  const exact =
    minorUnits > 0 ? "Its values are in whole units, none rounded." : "No value changed.";
  const values =
    rowsChanged === 0
      ? exact
      : `Rounding changed ${count(rowsChanged, "row")}, by a net difference of ${netDifference}.`;
  return paint("green", printable(`${plan.column} is now ${plan.to}. ${values}`));
}

function describeRows({ ok, survey }: MigrationPlan): string[] {
  if (!survey || !ok) return [];
  const values = count(survey.rows, "value");
  if (survey.rounds === 0) return [line("rows", `${values}, and each fits`)];
  const rounded = survey.rounds.toLocaleString("en-US");
  const figures = ["Value", "Becomes"];
  const samples = survey.samples.map(({ key, value, becomes }) =>
    [key, value, becomes ?? ""].map(printable),
  );
  return [
    line(
      "rows",
      `${values}, ${rounded} to be rounded, by a net difference of ${survey.netDifference}`,
    ),
    table(["Row", ...figures], samples, { right: figures, indent: INDENT }),
  ];
}

function describeStep({ title, sql }: MigrationStep): string {
  const statements = sql.map((statement) => `${statement.split("\n").map(printable).join("\n")};`);
  return [paint("dim", `-- ${title}`), ...statements].join("\n");
}

function line(
  label: string,
  text: string,
  color: "cyan" | "yellow" | "red" = "cyan",
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return hanging(paint(color, label.padEnd(INDENT.length), stream), printable(text));
}
