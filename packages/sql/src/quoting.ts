import { describe, fail } from "@pgfixed/core/internal";

/**
 * A name as SQL. Dots, quotes and spaces stay part of the name.
 *
 * ```ts
 * quoteName("net amount"); // "net amount", in double quotes
 * ```
 */
export function quoteName(name: string): string {
  if (typeof name !== "string" || name === "" || name.includes("\0")) {
    fail("INVALID_ARGUMENT", `${describe(name)} cannot be the name of a table or a column.`);
  }
  return `"${name.replaceAll('"', '""')}"`;
}

/** Text as a SQL literal that reads the same under either `standard_conforming_strings`. */
export function quoteLiteral(text: string): string {
  if (text.includes("\0")) fail("INVALID_ARGUMENT", "Postgres text cannot hold a NUL character.");
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes("\\") ? `E${quoted.replaceAll("\\", "\\\\")}` : quoted;
}
