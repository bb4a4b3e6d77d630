import { FixedError } from "@pgfixed/core";
import { describe } from "@pgfixed/core/internal";
import {
  looksLikeAmount,
  looksLikeDate,
  looksLikeDecimal,
  looksLikeWords,
} from "../cells/looks.ts";
import { keyOf, positionOf, type Wanted } from "./names.ts";
import type { CsvRecord } from "./records.ts";

/**
 * The error for a file whose rows start with no header above them. Its `code` is `INVALID_CSV`.
 *
 * ```ts
 * declare const error: unknown;
 * if (error instanceof NoHeaderError) console.log(error.cells, error.positions);
 * ```
 */
export class NoHeaderError extends FixedError {
  /** The cells of the first row. */
  readonly cells: readonly string[];
  /** For each column, the cell that seems to be its own, from 1; `undefined` if several may be. */
  readonly positions: Readonly<Record<string, number | undefined>>;

  constructor(message: string, cells: readonly string[], positions: NoHeaderError["positions"]) {
    super("INVALID_CSV", message);
    this.cells = cells;
    this.positions = positions;
  }
}

/** Refuses `rows` that have no header. */
export function refuseHeaderless(rows: readonly CsvRecord[], wanted: readonly Wanted[]): never {
  const { line, cells } = rows[0] as CsvRecord;
  const positions = Object.fromEntries(guess(rows, wanted));
  const numbered = cells.slice(0, 40).map((cell, at) => `\n  ${at + 1}  ${describe(cell)}`);
  const maps = Object.entries(positions).map(([column, at]) => ` --map ${at ?? "N"}=${column}`);
  throw new NoHeaderError(
    `Found no header: line ${line} looks like data. Its cells are:${numbered.join("")}\n` +
      `Say which goes where by its number: --no-header${maps.join("") || " --map N=column"}`,
    cells,
    positions,
  );
}

// An amount is placed only where one cell alone can be it: the other may be the running balance.
function guess(
  rows: readonly CsvRecord[],
  wanted: readonly Wanted[],
): [string, number | undefined][] {
  const first = (rows[0] as CsvRecord).cells;
  const where = (looks: (cell: string) => boolean): number[] =>
    [...first.keys()].filter((at) =>
      rows.some(({ cells }) => cells.length === first.length && looks(cells[at] ?? "")),
    );
  const [decimals, numbers] = [where(looksLikeDecimal), where(looksLikeAmount)];
  const signed = where((cell) => looksLikeAmount(cell) && /[-(]/.test(cell));
  const amounts = decimals.length > 0 ? [...new Set([...decimals, ...signed])] : numbers;
  const dates = where(looksLikeDate);
  const texts = where(looksLikeWords).filter((at) => !dates.includes(at) && !amounts.includes(at));
  const places = { amount: amounts, date: dates.slice(0, 1), text: texts, other: [] };

  return wanted.flatMap(({ name, column, kind }): [string, number | undefined][] => {
    const quoted = first.findIndex((cell) => keyOf(cell) === keyOf(name));
    const given = name === column ? undefined : (positionOf(name) ?? quoted);
    if (given !== undefined && given >= 0) return [[column, given + 1]];
    const [only, other] = places[kind];
    if (only === undefined) return [];
    const sure = other === undefined && wanted.filter((one) => one.kind === kind).length === 1;
    return [[column, sure ? only + 1 : undefined]];
  });
}
