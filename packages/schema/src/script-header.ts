import { createHash } from "node:crypto";
import type { RoundingMode } from "@pgfixed/core";

// The DO block that `pgfixed migrate --sql` writes says in comments what it does, so that `check`
// need not follow its PL/pgSQL. A checksum tells a block that has been edited. This is a stored
// format, which docs/migrations.md describes.

/** What a block does to one column. */
export interface ScriptedChange {
  /** The table's name, after its schema unless the search path is to find it. */
  readonly table: readonly string[];
  readonly column: string;
  /** The old type for people to read, as `describeType` gives it. */
  readonly from: string;
  /** The new type, of an element if the column is an array. */
  readonly to: string;
  readonly array?: true | undefined;
  readonly rounding?: RoundingMode | undefined;
  readonly minorUnits?: number | undefined;
  /** For a strict column, the name of its domain or of its check. */
  readonly domain?: string | undefined;
  readonly check?: string | undefined;
}

const CHANGE = "-- pgfixed 1: ";
const CHECKSUM = "-- pgfixed checksum: ";

/** The text between a block's dollar quotes: the header, then `code`. */
export function withHeader(changes: readonly ScriptedChange[], code: string): string {
  const text = [...changes.map((change) => CHANGE + JSON.stringify(change)), code].join("\n");
  return `${CHECKSUM}${checksum(text)}\n${text}`;
}

/** What a block's text does; `"edited"` if it is not as it was written; `undefined` if not ours. */
export function readHeader(body: string): ScriptedChange[] | "edited" | undefined {
  const [first = "", ...rest] = body.trim().split("\n");
  if (!first.startsWith(CHECKSUM)) return undefined;
  if (first.trim() !== CHECKSUM + checksum(rest.join("\n"))) return "edited";
  const lines = rest.map((line) => line.trim()).filter(Boolean);
  const end = lines.findIndex((line) => !line.startsWith(CHANGE));
  return end > 0
    ? lines.slice(0, end).map((line) => JSON.parse(line.slice(CHANGE.length)))
    : "edited";
}

// An editor may change the indentation or the line ends.
function checksum(text: string): string {
  const lines = text.trim().replace(/\s*[\r\n]\s*/g, "\n");
  return createHash("sha256").update(lines).digest("hex").slice(0, 16);
}
