import { describe, fail } from "@pgfixed/core/internal";
import { quoteName } from "@pgfixed/sql";

/** One part of a dotted name. */
export interface NamePart {
  readonly text: string;
  readonly quoted: boolean;
}

/** Splits `billing."Line item".amount` at the dots outside quotes. */
export function splitName(name: string): NamePart[] {
  const part = /\s*(?:"((?:[^"\0]|"")+)"|([^."\0]*[^."\0\s]))\s*(\.|$)/y;
  const parts: NamePart[] = [];
  for (;;) {
    const match = typeof name === "string" ? part.exec(name) : null;
    if (!match) {
      fail(
        "INVALID_ARGUMENT",
        `${describe(name)} is not a name such as entry.amount or billing."Line item".amount.`,
      );
    }
    const [, quoted, bare = "", dot] = match;
    parts.push({ text: quoted?.replaceAll('""', '"') ?? bare, quoted: quoted !== undefined });
    if (!dot) return parts;
  }
}

/** Joins names with dots, quoting only those that `splitName` would misread. */
export function joinName(...parts: (string | undefined)[]): string {
  return parts
    .filter((part) => part !== undefined)
    .map((part) => (/^[\p{L}\p{N}_$]+$/u.test(part) ? part : quoteName(part)))
    .join(".");
}

/** A table's name as SQL, with its schema. */
export function tableSql({ schema, table }: { schema: string; table: string }): string {
  return `${quoteName(schema)}.${quoteName(table)}`;
}

/** Text as one word of a POSIX shell command. */
export function shellWord(text: string): string {
  if (/^\w[\w.]*$/.test(text)) return text;
  return /^[\w(),]+$/.test(text) ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The command that plans a column's move to another type. */
export function migrateCommand(column: string, to: string, options?: string): string {
  return `pgfixed migrate ${shellWord(column)} --to ${shellWord(to)}${options ? ` ${options}` : ""}`;
}
