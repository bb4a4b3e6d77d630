import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { type Command, Option } from "commander";
import { withDatabase } from "../connect.ts";
import { WrongCall } from "../failure.ts";
import { count, finish } from "../output.ts";
import { type CommonOptions, repeated, subcommand } from "../subcommand.ts";

interface Options extends CommonOptions {
  readonly for?: "kysely" | "drizzle";
  readonly output?: string;
  readonly camelCase?: boolean;
  readonly dbSchema?: string[];
  readonly verify?: boolean;
}

/** Adds `pgfixed codegen`. */
export function codegenCommand(program: Command): void {
  subcommand(program, "codegen")
    .summary("write Kysely's types and map, or Drizzle's columns, from the database")
    .description(
      "Write a TypeScript module with the map for FixedPlugin, the type of each NUMERIC column, " +
        "and WithFixedColumns<DB>, which puts those types into kysely-codegen's. With --for " +
        "drizzle, one with the fixedColumn of each, to spread into pgTable.",
    )
    .addOption(
      new Option("--for <library>", "the library (default: kysely)").choices(["kysely", "drizzle"]),
    )
    .option("-o, --output <file>", "write to this file, not to standard output")
    .option("--camel-case", "name tables and columns as CamelCasePlugin does")
    .option("--db-schema <name>", "only this Postgres schema; may be repeated", repeated)
    .option("--verify", "write nothing, and exit 1 if the --output file is stale")
    .action(async (options: Options) => {
      const { output: out, camelCase, dbSchema: schemas, verify } = options;
      if (verify && !out)
        throw new WrongCall("--verify needs the file to compare: pass --output FILE.");
      const { codegen } = await import("@pgfixed/schema");
      const folder = out && path.dirname(out);
      const { code, columns } = await withDatabase(options, (client) =>
        codegen(client, { for: options.for, camelCase, schemas, folder }),
      );
      if (!out) return finish(options, { ok: true, columns, code }, () => code.trimEnd());

      const existing = await readIfPresent(out);
      const stale = existing !== code;
      if (existing && !existing.startsWith(code.slice(0, code.indexOf(".")))) {
        throw new WrongCall(
          `${out} was not written by pgfixed codegen. Choose another file, or delete it.`,
        );
      }
      if (stale && !verify) await replace(out, code);
      finish(options, { ok: !(stale && verify), columns, file: out, stale }, () => {
        if (!stale) return `${out} is up to date.`;
        return verify
          ? `${out} is stale. Run this again without --verify.`
          : `Wrote ${count(columns.length, "column")} to ${out}.`;
      });
    });
}

// Git may have changed the line ends, and an editor may have added a byte-order mark.
async function readIfPresent(file: string): Promise<string> {
  const text = await readFile(file, "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return "";
    throw error;
  });
  return text.replace(/^\uFEFF|\r/g, "");
}

async function replace(file: string, text: string): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  await mkdir(path.dirname(file), { recursive: true });
  try {
    await writeFile(draft, text);
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}
