import type { AuditedColumn, AuditReport } from "@pgfixed/schema";
import { type Command, Option } from "commander";
import { paint } from "../color.ts";
import { withDatabase } from "../connect.ts";
import { count, finish, printable } from "../output.ts";
import { progressBar } from "../progress.ts";
import { type CommonOptions, integerFrom, repeated, subcommand } from "../subcommand.ts";
import { table } from "../table.ts";
import { hanging } from "../wrap.ts";

interface Options extends CommonOptions {
  readonly table?: string[];
  readonly column?: string[];
  readonly sample?: number;
}

const FIGURES = ["Values", "Scale used", "Digits used", "Headroom", "NaN"];

/** Adds `pgfixed audit`. */
export function auditCommand(program: Command): void {
  subcommand(program, "audit")
    .summary("list every column that holds amounts, and its risks")
    .description(
      "List every column of NUMERIC, its ranges or money, and the floats and integers whose " +
        "names suggest money, with the digits that their values use. It only reads, and exits 1 on a risk.",
    )
    .option("--table <name>", "only this table; may be repeated", repeated)
    .option(
      "--column <name>",
      "also this TABLE.COLUMN, whatever it is called; may be repeated",
      repeated,
    )
    .addOption(
      new Option("--sample [rows]", "read only about this many rows of a table")
        .preset("100000")
        .argParser(integerFrom(1)),
    )
    .action(async (options: Options) => {
      const { audit } = await import("@pgfixed/schema");
      const bar = await progressBar();
      const report = await withDatabase(options, (client) =>
        audit(client, {
          tables: options.table,
          columns: options.column,
          sample: options.sample,
          onTable: (done, total) => bar.update("Reading tables", done, total),
        }),
      ).finally(bar.stop);
      finish(options, report, () => describe(report));
    });
}

function describe({ columns }: AuditReport): string {
  if (columns.length === 0) return "No column holds amounts.";
  const atRisk = columns.filter(({ risks }) => risks.some(({ level }) => level === "risk"));
  const sampled = columns.some(({ usage }) => usage?.sampled);
  return [
    table(["Column", "Type", ...FIGURES], columns.map(row), { right: FIGURES }),
    ...(sampled ? ["~ From a sample: other rows may use more."] : []),
    ...columns.flatMap(advice),
    `${count(columns.length, "column")} of amounts, ${atRisk.length || "none"} at risk.`,
  ].join("\n\n");
}

function row({ column, type, strict, usage, headroom }: AuditedColumn): string[] {
  const figures = [usage?.values, usage?.scale, usage?.digits, headroom, usage?.nan];
  return [
    printable(column),
    printable(strict ? `${type} strict` : type),
    ...figures.map((figure) =>
      figure === undefined ? "-" : (usage?.sampled ? "~" : "") + figure.toLocaleString("en-US"),
    ),
  ];
}

function advice({ column, risks }: AuditedColumn): string[] {
  return risks.map(({ level, message, fix }) => {
    const mark = paint(level === "risk" ? "red" : "cyan", level);
    const heading = hanging(`${mark}  `, `${printable(column)}: ${message}`);
    return fix ? `${heading}\n      ${printable(fix)}` : heading;
  });
}
