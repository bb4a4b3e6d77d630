import type { ImportOptions } from "@pgfixed/csv";
import { type Command, Option } from "commander";
import { withDatabase } from "../connect.ts";
import { WrongCall } from "../failure.ts";
import { finish } from "../output.ts";
import { progressBar } from "../progress.ts";
import { type CommonOptions, repeated, subcommand } from "../subcommand.ts";

/** The flags of `pgfixed import`. */
export interface Options extends CommonOptions, Omit<ImportOptions, "map"> {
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
    .option(
      "--map <header=column>",
      "load only the mapped headers or positions; may be repeated",
      repeated,
    )
    .option(
      "--no-header",
      "the file has no header: map its cells by position, as in --map 3=amount",
    )
    .option("--locale <tag>", "how the amounts are written, such as en or de")
    .option("--rounding <mode>", "round amounts that have too many decimals, such as halfEven")
    .option("--date-format <format>", "the order in a date, such as DD/MM/YYYY")
    .option("--encoding <name>", "the file's code page, such as windows-1250")
    .option("--null <word>", "a word that means NULL, such as N/A; may be repeated", repeated)
    .addOption(
      new Option("--totals-row <action>", "what to do with totals, balances and remarks").choices([
        "skip",
        "keep",
      ]),
    )
    .option(
      "--skip-lines <list>",
      "leave out these lines, such as 2,7-9; may be repeated",
      (list, earlier?: string) => (earlier ? `${earlier},${list}` : list),
    )
    .option("--dry-run", "show how the file would be read, and store nothing")
    .action(async (file: string, options: Options) => {
      const map = options.map && parseMap(options.map);
      const { BadRowsError, importCsv, NoHeaderError } = await import("@pgfixed/csv");
      const { describeImport, describeRefusal, describeRetry } = await import("./import-text.ts");
      const bar = await progressBar();
      const onProgress = (bytes: number, total: number): void =>
        bar.update("Importing kB", Math.ceil(bytes / 1000), Math.ceil(total / 1000));
      try {
        const result = await withDatabase(options, (client) =>
          importCsv(client, file === "-" ? process.stdin : file, { ...options, map, onProgress }),
        ).finally(bar.stop);
        finish(options, { ok: true, ...result }, () => describeImport(result));
      } catch (error) {
        if (error instanceof NoHeaderError) error.message += describeRetry(file, options, error);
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
