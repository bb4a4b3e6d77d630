import { describe, fail } from "@pgfixed/core/internal";
import { unescapeFormula } from "../cells/formula.ts";
import { isBlank } from "./records.ts";

/** A column that a file may fill, and the header that is expected for it. */
export interface Wanted {
  readonly name: string;
  readonly column: string;
  readonly kind: "amount" | "date" | "text" | "other";
}

/** What `matchColumns` needs to know of a header. */
interface Named {
  readonly line: number;
  readonly names: readonly string[];
  readonly widest: number;
}

/** A column to load, and the place of its cell in a row. */
export interface Match {
  readonly column: string;
  readonly index: number;
}

/** Pairs each header, or each header or position that `map` names, with its column. */
export function matchColumns(
  header: Named,
  columns: readonly string[],
  map: Readonly<Record<string, string>> | undefined,
): Match[] {
  const { names } = header;
  const pairs = map
    ? Object.entries(map).map(([name, column]) => ({ column, index: indexIn(header, name) }))
    : names.flatMap((column, index) => (isBlank(column) ? [] : [{ column, index }]));
  const unknown = pairs.filter(({ column }) => lookUp(columns, column).length !== 1);
  if (unknown.length > 0) {
    const advice = map ? "" : ' Choose the ones to load with --map "Header=column".';
    fail(
      map ? "INVALID_ARGUMENT" : "INVALID_CSV",
      `No single column matches ${list(unknown.map(({ column }) => column))}. ` +
        `The columns are ${list(columns)}.${advice}`,
    );
  }
  const matches = pairs.map(({ column, index }) => ({
    column: columns[lookUp(columns, column)[0] as number] as string,
    index,
  }));
  for (const { column } of matches) {
    const rivals = matches.filter((other) => other.column === column);
    if (rivals.length === 1) continue;
    const headers = list(rivals.map(({ index }) => names[index] || `${index + 1}`));
    const advice = map ? "" : ` Choose one by its position: ${positions(rivals, column)}.`;
    fail(
      "INVALID_CSV",
      `The headers ${headers} all go to the column ${describe(column)}.${advice}`,
    );
  }
  return matches;
}

/** The index that a key of `map` gives by position, if it is a number from 1. */
export function positionOf(name: string): number | undefined {
  return /^[1-9]\d{0,4}$/.test(name) ? Number(name) - 1 : undefined;
}

/** A name without what may differ between a header and its column: case, spaces and underscores. */
export function keyOf(name: string): string {
  const text = unescapeFormula(name).toLowerCase();
  if (/^[ -,.-~]*$/.test(text)) return text.replace(/[ _]/g, "");
  return text.normalize().replace(/[\s_\p{Cf}]|(?<=\p{L})-(?=\p{L})/gu, "");
}

/** The first 20 names, each in quotes. */
export function list(names: readonly string[]): string {
  const shown = names.slice(0, 20).map(describe).join(", ");
  return names.length > 20 ? `${shown} and ${names.length - 20} more` : shown;
}

function indexIn({ names, line, widest }: Named, name: string): number {
  const found = lookUp(names, name);
  const position = positionOf(name) ?? widest;
  if (found.length === 1) return found[0] as number;
  if (found.length === 0 && position < widest) return position;
  if (line === 0) fail("INVALID_CSV", `The rows have no cell ${name}: they have ${widest}.`);
  const places = found.map((index) => ({ index }));
  fail(
    "INVALID_CSV",
    `The header on line ${line} has ${found.length === 0 ? "no" : "more than one"} ` +
      `${describe(name)}. It has ${list(names)}.` +
      (found.length > 0 ? ` Choose one by its position: ${positions(places, "COLUMN")}.` : ""),
  );
}

function positions(places: readonly { index: number }[], column: string): string {
  return places.map(({ index }) => `--map ${index + 1}=${column}`).join(" or ");
}

// The exact spelling comes first, since a table may have both `a_b` and `ab`.
function lookUp(names: readonly string[], name: string): number[] {
  const where = (test: (other: string) => boolean): number[] =>
    names.flatMap((other, index) => (test(other) ? [index] : []));
  const exact = where((other) => other === name);
  return exact.length > 0 ? exact : where((other) => keyOf(other) === keyOf(name));
}
