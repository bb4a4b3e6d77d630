import type { BadRowsError, ImportPreview, ImportResult, NoHeaderError } from "@pgfixed/csv";
import { paint } from "../color.ts";
import { count, printable } from "../output.ts";
import { table } from "../table.ts";
import type { Options } from "./import.ts";

/** What an import stored, or what a dry run found. */
export function describeImport({
  table: name,
  rows,
  totals,
  notes,
  preview,
}: ImportResult): string {
  const figures = Object.entries(totals).map(([column, total]) => [printable(column), `${total}`]);
  const what = `${count(rows, "row")} into ${printable(name)}.`;
  return [
    ...(preview ? describePreview(preview) : []),
    ...notes.map((note) => paint("dim", printable(note))),
    preview ? `${paint("cyan", "Would import")} ${what}` : `${paint("green", "Imported")} ${what}`,
    ...(figures.length > 0
      ? [table(["Column", "Total"], figures, { right: ["Total"], indent: "  " })]
      : []),
    preview
      ? "Nothing was stored. A dry run does not try the table's keys, checks and triggers."
      : `The database confirms the count${figures.length > 0 ? " and the totals" : ""}.`,
  ].join("\n");
}

function describePreview({ columns, rows }: ImportPreview): string[] {
  const readings = columns.map(({ position, header, column = "", reading }) =>
    [`${position}`, header, column, reading].map(printable),
  );
  const lines = [table(["Cell", "Header", "Column", "Read as"], readings, { right: ["Cell"] }), ""];
  const first = Object.entries(rows[0]?.values ?? {});
  if (first.length === 0) return lines;
  const isAmount = (name: string): boolean =>
    rows.some(({ values }) => values[name] !== null && typeof values[name] === "object");
  const names = first.map(([name]) => name);
  const cells = rows.map(({ line, values }) =>
    [line, ...Object.values(values)].map((value) => printable(`${value ?? "NULL"}`.slice(0, 200))),
  );
  const right = ["Line", ...names.filter(isAmount).map(printable)];
  return [...lines, table(["Line", ...names.map(printable)], cells, { right }), ""];
}

/** The table of bad rows. */
export function describeRefusal({ badRows, problems }: BadRowsError): string {
  const rows = problems.map(({ line, column = "", text, cause }) =>
    [`${line}`, column, text, cause].map(printable),
  );
  const shown = new Set(problems.map(({ line }) => line)).size;
  const extent = shown < badRows ? `; these are the first ${shown}` : "";
  return [
    table(["Line", "Column", "Text", "Cause"], rows, { right: ["Line"] }),
    `${paint("red", "Nothing was stored.")} Found ${count(badRows, "bad row")}${extent}.`,
  ].join("\n");
}

/** The command to run on a file with no header. The URL is left out, since it may hold a password. */
export function describeRetry(
  file: string,
  options: Options,
  { positions }: NoHeaderError,
): string {
  const maps = Object.entries(positions).map(([column, at]) => `${at ?? "N"}=${column}`);
  const flags = {
    table: options.table,
    map: maps.length > 0 ? maps : "N=column",
    locale: options.locale,
    rounding: options.rounding,
    "date-format": options.dateFormat,
    encoding: options.encoding,
    null: options.null,
    "totals-row": options.totalsRow,
    "skip-lines": options.skipLines,
    url: options.url && "URL",
  };
  const words = Object.entries(flags).flatMap(([flag, values]) =>
    [values ?? []].flat().flatMap((value) => [`--${flag}`, value]),
  );
  words.splice(2, 0, "--no-header");
  if (options.dryRun) words.push("--dry-run");
  const command = ["pgfixed", "import", file, ...words].map(quoted).join(" ");
  return `\nCheck the numbers, then run:\n  ${printable(command)}`;
}

function quoted(word: string): string {
  return /^[\w./=,:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
