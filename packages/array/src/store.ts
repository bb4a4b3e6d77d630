import { fail, type Units, units } from "@pgfixed/core/internal";

/** The most 8-byte words in one array: 800 MB. */
export const MAX_WORDS = 100_000_000;

/**
 * Integers in one typed array, in the narrowest form that holds them all, so that equal lists are
 * deeply equal: doubles while each is a safe integer, and beyond that `width` 64-bit words each,
 * in two's complement with the lowest word first.
 */
export interface Store {
  readonly words: Float64Array | BigInt64Array;
  readonly width: number;
}

/** The count of integers. */
export function lengthOf({ words, width }: Store): number {
  return words.length / width;
}

/** The integer at `index`, in core's canonical form. */
export function read({ words, width }: Store, index: number): Units {
  if (words instanceof Float64Array) return words[index] as number;
  return units.compact(readWords(words, index * width, width));
}

/** Gathers integers of any size, and widens its typed array when one needs more. */
export class StoreBuilder {
  length = 0;
  #words: Float64Array | BigInt64Array;
  #capacity: number;
  /** The words set aside for each value, which doubles so that repacking stays rare. */
  #width = 1;
  /** The words that the widest value so far needs. */
  #needed = 1;
  /** Whether a value has been past the safe integers. */
  #wide = false;
  readonly #growing: boolean;

  /** Takes the count of values to come, if it is known. */
  constructor(count?: number) {
    this.#growing = count === undefined;
    this.#capacity = count ?? 64;
    this.#words = new Float64Array(this.#capacity);
  }

  push(value: Units): void {
    if (this.length === this.#capacity) this.#makeRoom();
    if (typeof value === "number" && this.#words instanceof Float64Array) {
      this.#words[this.length++] = value;
      return;
    }
    const integer = units.big(value);
    if (BigInt.asIntN(64 * this.#needed, integer) !== integer) this.#needed = wordsFor(integer);
    this.#wide = true;
    if (this.#words instanceof Float64Array || this.#needed > this.#width) this.#makeRoom();
    writeWords(this.#words as BigInt64Array, this.length++ * this.#width, this.#width, integer);
  }

  finish(): Store {
    if (this.#capacity !== this.length || this.#width !== this.#needed) {
      this.#repack(this.length, this.#needed);
    }
    return Object.freeze({ words: this.#words, width: this.#width });
  }

  #makeRoom(): void {
    const needed = this.#needed;
    const count = this.#growing ? this.length + 1 : this.#capacity;
    if (count * needed > MAX_WORDS) {
      fail(
        "LIMIT_EXCEEDED",
        `${count} values of ${8 * needed} bytes each are more than the ${8 * MAX_WORDS} bytes ` +
          "that an array may take. Work on a part at a time.",
      );
    }
    const roomy = needed > this.#width ? Math.max(needed, 2 * this.#width) : this.#width;
    const width = Math.min(roomy, Math.floor(MAX_WORDS / count));
    const capacity = this.#growing ? Math.min(2 * count, Math.floor(MAX_WORDS / width)) : count;
    this.#repack(capacity, width);
  }

  #repack(capacity: number, width: number): void {
    const old = { words: this.#words, width: this.#width };
    if (this.#wide) {
      this.#words = new BigInt64Array(capacity * width);
      for (let i = 0; i < this.length; i++) {
        writeWords(this.#words, i * width, width, units.big(read(old, i)));
      }
    } else {
      this.#words = new Float64Array(capacity);
      this.#words.set((old.words as Float64Array).subarray(0, this.length));
    }
    this.#capacity = capacity;
    this.#width = width;
  }
}

function wordsFor(integer: bigint): number {
  // Doubling makes room for the sign bit, and a word is 16 hex digits.
  return Math.ceil(((integer < 0n ? ~integer : integer) << 1n).toString(16).length / 16);
}

// Both work by halves, since a word at a time would take quadratic time on a huge value.
function readWords(words: BigInt64Array, start: number, count: number): bigint {
  if (count === 1) return words[start] as bigint;
  const half = count >> 1;
  const low = BigInt.asUintN(64 * half, readWords(words, start, half));
  return (readWords(words, start + half, count - half) << BigInt(64 * half)) | low;
}

function writeWords(words: BigInt64Array, start: number, count: number, integer: bigint): void {
  if (count === 1) words[start] = integer;
  else {
    const half = count >> 1;
    writeWords(words, start, half, BigInt.asIntN(64 * half, integer));
    writeWords(words, start + half, count - half, integer >> BigInt(64 * half));
  }
}
