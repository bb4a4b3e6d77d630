import type { Fixed } from "@pgfixed/core";

/** A cell's value: an amount, text as Postgres reads it, or NULL. */
export type Value = Fixed | string | null;

/** Reads the cells of one column. It never sees an empty one, unless it is `verbatim`. */
export interface CellReader {
  /** Throws a `FixedError` if the column would not store the same value. */
  read(text: string): Value;
  /** Whether spaces around the text count, and `""` is a value. */
  readonly verbatim?: boolean;
  /** For amounts: the total of none. */
  readonly zero?: Fixed;
  /** Whether it reads dates. */
  readonly dates?: boolean;
  /** What was dropped from the cells so far, in sentences that follow the column's name. */
  notes?(): string[];
  readonly convention?: Convention;
}

/** What a text means under each way of writing; `undefined` where it means nothing. */
export type Meanings = readonly (string | undefined)[];

/** Which way a whole column is written: its decimal mark, or its order of day and month. */
export class Convention {
  /** The ways that every cell so far allows, as indexes into `Meanings`. */
  ways: readonly number[];
  /** The line that last ruled a way out. */
  line = 0;
  /** A quick test of whether a text may say anything about the column. */
  readonly tells: (text: string) => boolean;
  readonly #study: (text: string) => Meanings | undefined;
  readonly #names: readonly string[];

  /** `names` has each way in words. `study` gives `undefined` for a text that has no meaning. */
  constructor(
    names: readonly string[],
    tells: (text: string) => boolean,
    study: (text: string) => Meanings | undefined,
  ) {
    this.ways = [...names.keys()];
    this.#names = names;
    this.tells = tells;
    this.#study = study;
  }

  /** The way of the column in words, once only one is left. */
  get name(): string | undefined {
    return this.ways.length === 1 ? this.#names[this.ways[0] as number] : undefined;
  }

  /** Rules out what a cell rules out. Returns whether the cell still has several meanings. */
  observe(text: string, line: number): boolean {
    const meanings = this.#study(text);
    if (!meanings) return false;
    const ways = this.ways.filter((way) => meanings[way] !== undefined);
    if (ways.length > 0 && ways.length < this.ways.length) {
      this.ways = ways;
      this.line = line;
    }
    return this.allowed(meanings).length > 1;
  }

  /** The distinct meanings that the column still allows. */
  allowed(meanings: Meanings): string[] {
    const left: string[] = [];
    for (const way of this.ways) {
      const meaning = meanings[way];
      if (meaning !== undefined && !left.includes(meaning)) left.push(meaning);
    }
    return left;
  }
}
