import { FixedError } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";

/** A source file's text, from UTF-8 or UTF-16, with `\n` for every kind of line end. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  // A parser written in C would stop at the NUL, and pass whatever follows it.
  if (text.includes("\0")) {
    fail("INVALID_ARGUMENT", `${file} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  }
  // Joining files leaves a byte-order mark at the start of a line.
  return text.replace(/\r\n?/g, "\n").replace(/^\uFEFF+/gm, "");
}

/** `read(file)`, with a missing or unreadable file as an `INVALID_ARGUMENT`. */
export async function reading<T>(file: string, read: (file: string) => Promise<T>): Promise<T> {
  try {
    return await read(file);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const why = code === "ENOENT" ? "there is no such file or folder" : message;
    throw new FixedError("INVALID_ARGUMENT", `Cannot read ${file}: ${why}.`, { cause });
  }
}

// Source code starts with an ASCII character, so UTF-16 with no mark shows in a zero byte.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}
