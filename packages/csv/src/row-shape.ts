import type { Header } from "./file/header.ts";
import { type CsvRecord, isBlank } from "./file/records.ts";

/**
 * Checks that each row has its cells where the header says. An unquoted 1,234.50 or a lost cell
 * would otherwise move the wrong figure into an amount's column.
 */
export class RowShape {
  readonly #header: Header;
  readonly #amounts: readonly number[];
  /** The count of cells up to the last that has a header. */
  readonly #named: number;
  /** The places of the cells that have no header, and so have to be empty. */
  readonly #nameless: readonly number[];
  #width: number | undefined;

  constructor(header: Header, amounts: readonly number[], loadsAll: boolean) {
    const { names } = header;
    this.#header = header;
    this.#amounts = amounts;
    this.#named = names.findLastIndex((name) => !isBlank(name)) + 1;
    this.#nameless = [...names.keys(), names.length].filter(
      (index) => isBlank(names[index] ?? "") && (loadsAll || index >= this.#named),
    );
  }

  /** Why a record's cells cannot be trusted, if they cannot. */
  faultIn({ cells, fault }: CsvRecord): string | undefined {
    if (fault) return fault;
    this.#width ??= this.#mayBeUsual(cells) ? cells.length : this.#header.names.length;
    if (cells.length !== this.#width) {
      const advice = cells.length > this.#width ? " Does a cell with a separator lack quotes?" : "";
      const count = `${cells.length} cell${cells.length === 1 ? "" : "s"}`;
      return `It has ${count} where ${this.#width} are expected.${advice}`;
    }
    for (const index of this.#nameless) {
      if (index < cells.length && !isBlank(cells[index] as string)) {
        return `Cell ${index + 1} has text but no header.`;
      }
    }
    return undefined;
  }

  // Some programs end each row with a separator but not the header, or the reverse. The first row
  // shows that, unless an amount in it may have split at its comma.
  #mayBeUsual(cells: readonly string[]): boolean {
    const { names, dialect } = this.#header;
    if (cells.length <= names.length) return cells.length >= this.#named;
    const split = (index: number): boolean =>
      /\d$/.test(cells[index] ?? "") &&
      /^\d+(?:\.\d+)?\D*$/.test(cells[index + 1] ?? "") &&
      !/\.\d\d?$/.test(cells[index] ?? "");
    return (
      cells.length === names.length + 1 &&
      isBlank(cells.at(-1) as string) &&
      !(dialect.separator === "," && this.#amounts.some(split))
    );
  }
}
