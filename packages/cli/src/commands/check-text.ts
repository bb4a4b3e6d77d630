import type { CheckReport, DriftReport, Finding } from "@pgfixed/schema";
import { paint } from "../color.ts";
import { count, printable } from "../output.ts";
import { table } from "../table.ts";
import { hanging } from "../wrap.ts";

const INDENT = " ".repeat(9);
const APPLIED_BY = {
  after: "as --after says",
  history: "by the database's history of migrations",
  schema: "since the database has what they make (--after overrides this)",
};

/** The result of `pgfixed check FILE…`, for people. */
export function describeFindings(report: CheckReport, baseline: string): string {
  const { basis, checked, applied, appliedBy, findings, accepted } = report;
  const failing = findings.filter(({ fails }) => fails).length;
  const outcome =
    findings.length === 0
      ? "no change to a column of amounts"
      : `${count(findings.length, "finding")}, ${failing || "none"} failing`;
  const summary = [
    basis === "files" && "No database was given, so this goes by the types that the files declare.",
    appliedBy && `Skipped ${count(applied.length, "file")} as applied, ${APPLIED_BY[appliedBy]}.`,
    paint(failing ? "red" : "green", `Checked ${count(checked.length, "file")}: ${outcome}.`),
    accepted && `Added ${count(accepted, "finding")} to ${printable(baseline)}. Commit that file.`,
    failing > 0 &&
      `To accept a finding, add --accept ID to this command: it is recorded in ${printable(baseline)}.\n` +
        'In a migration that has not run anywhere, the line "-- pgfixed-allow" above a statement does too.',
  ];
  return [...findings.map(describeFinding), summary.filter(Boolean).join("\n")].join("\n\n");
}

/** The result of `pgfixed check --schema`, for people. */
export function describeDrift({ checked, drift, undeclared, warnings = [] }: DriftReport): string {
  const rows = drift.map(({ column, declared, actual = "-", problem }) => [
    ...[column, declared, actual].map(printable),
    paint("red", problem),
  ]);
  return [
    rows.length > 0 && table(["Column", "Declared", "Database", "Drift"], rows),
    ...drift
      .filter(({ problem }) => problem === "strictness")
      .map(({ message }) => hanging("", printable(message))),
    ...warnings.map((text) => hanging(paint("yellow", "note  "), printable(text))),
    undeclared.length > 0 && `Not declared: ${printable(undeclared.join(", "))}.`,
    `Compared ${count(checked, "column")}: ${drift.length || "none"} drifted.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function describeFinding(finding: Finding): string {
  const { file, line, verdict, fails, warning, reason, survey, fix } = finding;
  const safe = !warning && (verdict === "instant" || verdict === "rewrite");
  const allowed = !fails && !safe && !warning && verdict !== "rounded" ? " (allowed)" : "";
  const word = warning && !fails ? "warning" : verdict;
  const mark = paint(fails ? "red" : safe ? "green" : "yellow", word.padEnd(INDENT.length));
  const samples = (survey?.samples ?? [])
    .filter(({ problem }) => problem !== "notFinite")
    .map(({ key, value, becomes, problem }) => [key, value, becomes ?? problem].map(printable));
  // A write may compute its value from the one that is shown.
  const figures = [finding.action === "type" ? "Value" : "Source", "Becomes"];
  return [
    `${mark}${printable(`${file}:${line}${subject(finding)}`)}${allowed}`,
    hanging(INDENT, printable(reason)),
    samples.length > 0 && table(["Row", ...figures], samples, { right: figures, indent: INDENT }),
    fix && `${INDENT}To change it safely: ${printable(fix)}`,
    fails && `${INDENT}To accept it as it is: --accept ${finding.id}`,
  ]
    .filter(Boolean)
    .join("\n");
}

function subject({ action, column, from = "?", to }: Finding): string {
  if (action === undefined) return "";
  if (action === "drop") return `  ${column}  ${from} dropped${to ? `, added again as ${to}` : ""}`;
  return `  ${column}  ${from} → ${to}${action === "type" ? "" : ` by an ${action}`}`;
}
