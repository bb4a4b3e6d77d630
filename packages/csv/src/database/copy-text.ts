const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const BACKSLASH = 92;
const TILDE = 126;

/** Rows in the text format of `COPY`. Writing bytes is faster than joining strings and encoding. */
export class CopyText {
  #bytes = Buffer.allocUnsafe(128 * 1024);
  #length = 0;

  /** Adds a cell, which may be the `last` of its row. */
  add(text: string | null, last: boolean): void {
    // A code unit takes at most three bytes, and NULL takes two.
    const needed = this.#length + (text?.length ?? 1) * 3 + 1;
    if (needed > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], needed * 2);
    const bytes = this.#bytes;
    let end = this.#length;
    if (text === null) end += bytes.write("\\N", end);
    else {
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code < SPACE || code > TILDE || code === BACKSLASH) {
          end += bytes.write(escaped(text.slice(at)), end);
          break;
        }
        bytes[end++] = code;
      }
    }
    bytes[end] = last ? LINE_FEED : TAB;
    this.#length = end + 1;
  }

  /** The bytes added since the last call. */
  take(): Buffer {
    const taken = Buffer.from(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
    return taken;
  }
}

function escaped(text: string): string {
  return text.replace(/[\\\t\n\r]/g, (character) => `${ESCAPES[character]}`);
}
