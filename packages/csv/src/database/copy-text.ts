import type { Fixed } from "@pgfixed/core";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const BACKSLASH = 92;
const LARGEST_INT32 = 0x7fffffff;

/** Rows in the text format of `COPY`. Writing bytes is faster than joining strings and encoding. */
export class CopyText {
  length = 0;
  #bytes = Buffer.allocUnsafe(128 * 1024);

  /** Adds a cell of text, or NULL. */
  addText(text: string | null): void {
    // A code unit takes at most three bytes, and NULL takes two.
    const bytes = this.#reserve(text === null ? 2 : text.length * 3);
    let end = this.length;
    if (text === null) end += bytes.write("\\N", end);
    else {
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code >= SPACE && code < 0x80 && code !== BACKSLASH) bytes[end++] = code;
        else if (code >= 0x80 && code < 0x800) {
          // The two bytes of UTF-8 that an accented, Greek or Cyrillic letter takes.
          bytes[end++] = 0xc0 | (code >> 6);
          bytes[end++] = 0x80 | (code & 0x3f);
        } else {
          end += bytes.write(escaped(text.slice(at)), end);
          break;
        }
      }
    }
    bytes[end] = TAB;
    this.length = end + 1;
  }

  /** Adds an amount. An ordinary one is written digit by digit, with no string between. */
  addAmount(amount: Fixed): void {
    const { _units: units, scale } = amount;
    if (typeof units !== "number" || Math.abs(units) > LARGEST_INT32) {
      this.addText(amount.toString());
      return;
    }
    let rest = Math.abs(units) | 0;
    let digits = 1;
    for (let power = 10; power <= rest; power *= 10) digits++;
    if (digits <= scale) digits = scale + 1;
    const bytes = this.#reserve(digits + 2);
    // A positive amount's first digit takes the sign's place.
    bytes[this.length] = MINUS;
    let at = this.length + digits + (units < 0 ? 1 : 0) + (scale > 0 ? 1 : 0);
    bytes[at] = TAB;
    this.length = at + 1;
    for (let place = 1; place <= digits; place++) {
      bytes[--at] = ZERO + (rest % 10);
      rest = (rest / 10) | 0;
      if (place === scale) bytes[--at] = POINT;
    }
  }

  /** Ends the row, after at least one cell. */
  endRow(): void {
    this.#bytes[this.length - 1] = LINE_FEED;
  }

  /** The bytes added since the last call. */
  take(): Buffer {
    const taken = Buffer.from(this.#bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  /** The buffer, with room for a cell of `size` bytes and its tab. */
  #reserve(size: number): Buffer {
    const needed = this.length + size + 1;
    if (needed > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], needed * 2);
    return this.#bytes;
  }
}

function escaped(text: string): string {
  return text.replace(/[\\\t\n\r]/g, (character) => `${ESCAPES[character]}`);
}
