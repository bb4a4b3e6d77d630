import { pipeline } from "node:stream/promises";
import { quoteName } from "@pgfixed/sql";
import copyStreams from "pg-copy-streams";
import type { Value } from "../cells/cell-reader.ts";
import type { Row } from "../rows/row-reader.ts";
import { CopyText } from "./copy-text.ts";
import type { Session } from "./session.ts";
import type { Column, Table } from "./table.ts";

// Each write to the socket costs as much as a hundred rows.
const MESSAGE_BYTES = 60 * 1024;

/** Sends rows through `COPY`. `moneyMark` is the decimal mark of the server's `money`. */
export async function copyRows(
  session: Session,
  table: Table,
  columns: readonly Column[],
  batches: AsyncIterable<readonly Row[]>,
  moneyMark: string,
): Promise<void> {
  const money = columns.map(({ base }) => base === "money");
  const text = new CopyText();
  function addRow({ values }: Row): void {
    for (let at = 0; at < values.length; at++) {
      const value = values[at] as Value;
      if (value === null || typeof value === "string") text.addText(value);
      else if (money[at]) text.addText(`${value}`.replace(".", () => moneyMark));
      else text.addAmount(value);
    }
    text.endRow();
  }

  async function* lines(): AsyncIterable<Buffer> {
    for await (const rows of batches) {
      rows.forEach(addRow);
      if (text.length >= MESSAGE_BYTES) yield text.take();
    }
    if (text.length > 0) yield text.take();
  }

  const names = columns.map(({ name }) => quoteName(name));
  const statement = `copy ${table.sql} (${names}) from stdin (encoding 'UTF8')`;
  await pipeline(lines(), session.query(copyStreams.from(statement)));
}

/** The row, from 1, and the column that Postgres names in an error of `copyRows`. */
export function placeOfError(
  error: unknown,
  table: Table,
): { row: number; column: string | undefined } | undefined {
  const { where = "", code = "", column } = Object(error) as Partial<Record<string, string>>;
  // Bad data, a broken constraint, a value too deep or large, or a trigger's refusal. The
  // words around them may be translated.
  const context = where.split("\n").findLast((line) => line.includes(`COPY ${table.name}`));
  const after = context?.slice(context.indexOf(`COPY ${table.name}`) + 5 + table.name.length);
  const [, row, named] = /^\D*(\d+)(?:, \S+ (.*?) ?: )?/.exec(after ?? "") ?? [];
  if (!row || !/^(22|23|54|P0)/.test(code)) return undefined;
  return { row: Number(row), column: column ?? named };
}
