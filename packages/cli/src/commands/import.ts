import type { BadRowsError, ImportOptions, ImportResult } from "@pgfixed/csv";
import { type Command, Option } from "commander";
import { paint } from "../color.ts";
import { withDatabase } from "../connect.ts";
import { WrongCall } from "../failure.ts";
import { count, finish, printable } from "../output.ts";
import { progressBar } from "../progress.ts";
import { type CommonOptions, repeated, subcommand } from "../subcommand.ts";
import { table } from "../table.ts";

interface Options extends CommonOptions, Omit<ImportOptions, "map"> {
  readonly map?: string[];
}

/** Adds `pgfixed import`. */
export function importCommand(program: Command): void {
  subcommand(program, "import")
    .summary("load a CSV file into a table, with no digit changed")
    .description(
      "Load a CSV file into a table in one transaction, and confirm its totals in the database. " +
        "If any row is bad, nothing is stored and the command exits 1.",
    )
    .argument("<file>", "the CSV file, or - for standard input")
    .requiredOption("--table <name>", "the table to add the rows to")
    .option("--map <header=column>", "load only the mapped headers; may be repeated", repeated)
    .option("--locale <tag>", "how the amounts are written, such as en or de")
    .option("--rounding <mode>", "round amounts that have too many decimals, such as halfEven")
    .option("--date-format <format>", "the order in a date, such as DD/MM/YYYY")
    .option("--encoding <name>", "the file's code page, such as windows-1250")
    .option("--null <word>", "a word that means NULL, such as N/A; may be repeated", repeated)
    .addOption(
      new Option("--totals-row <action>", "what to do with a totals row").choices(["skip", "keep"]),
    )
    .action(async (file: string, options: Options) => {
      const map = options.map && parseMap(options.map);
      const { BadRowsError, importCsv } = await import("@pgfixed/csv");
      const bar = await progressBar();
      const onProgress = (bytes: number, total: number): void =>
        bar.update("Importing kB", Math.ceil(bytes / 1000), Math.ceil(total / 1000));
      try {
        const result = await withDatabase(options, (client) =>
          importCsv(client, file === "-" ? process.stdin : file, { ...options, map, onProgress }),
        ).finally(bar.stop);
        finish(options, { ok: true, ...result }, () => describeImport(result));
      } catch (error) {
        if (!(error instanceof BadRowsError)) throw error;
        const { badRows, problems } = error;
        finish(options, { ok: false, badRows, problems }, () => describeRefusal(error));
      }
    });
}

function parseMap(pairs: readonly string[]): Record<string, string> {
  const entries = new Map<string, string>();
  for (const pair of pairs) {
    const at = pair.lastIndexOf("=");
    const [header, column] = [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
    if (at < 0 || !header || !column) {
      throw new WrongCall(`--map takes "Header=column", not ${JSON.stringify(pair)}.`);
    }
    if (entries.has(header)) throw new WrongCall(`--map names ${JSON.stringify(header)} twice.`);
    entries.set(header, column);
  }
  return Object.fromEntries(entries);
}

function describeImport({ table: name, rows, totals, notes }: ImportResult): string {
  const figures = Object.entries(totals).map(([column, total]) => [printable(column), `${total}`]);
  return [
    ...notes.map((note) => paint("dim", printable(note))),
    `${paint("green", "Imported")} ${count(rows, "row")} into ${printable(name)}.`,
    ...(figures.length > 0
      ? [table(["Column", "Total"], figures, { right: ["Total"], indent: "  " })]
      : []),
    `The database confirms the count${figures.length > 0 ? " and the totals" : ""}.`,
  ].join("\n");
}

function describeRefusal({ badRows, problems }: BadRowsError): string {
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
