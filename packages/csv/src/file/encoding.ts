import { isAscii, isUtf8 } from "node:buffer";
import { describe, fail } from "@pgfixed/core/internal";
import type { Bytes } from "./source.ts";

const MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const NOT_TEXT = [
  ["504b0304", "an Excel workbook or a zip archive"],
  ["d0cf11e0", "an Excel workbook"],
  ["1f8b", "a gzip archive"],
  ["255044462d", "a PDF document"],
] as const;

const SAMPLE_BYTES = 64 * 1024;

/** The encoding that the file marks, or else the one `given`, or else the one its bytes show. */
export async function detectEncoding(
  bytes: Bytes,
  given: string | undefined,
  headers: readonly string[],
): Promise<string> {
  if (
    given !== undefined &&
    (!(await codePages()).isEncoding(given) || /^(base64|hex)$/i.test(given))
  ) {
    fail("INVALID_ARGUMENT", `${describe(given)} is not an encoding, such as "windows-1252".`);
  }
  const lines: Buffer[] = [];
  let sampled = 0;
  let rest: Buffer | undefined;
  for await (const chunk of bytes.chunks()) {
    const known = rest ? undefined : fromStart(chunk, given);
    if (known) return known;
    // Only lines with a byte past ASCII tell encodings apart, and the first may come late.
    const block: Buffer = rest?.length ? Buffer.concat([rest, chunk]) : chunk;
    const end = Math.max(block.lastIndexOf(10), block.lastIndexOf(13)) + 1;
    rest = block.subarray(end);
    if (!isAscii(block)) {
      for (const line of block.toString("latin1", 0, end).split(/[\r\n]/)) {
        if (!/[\x80-\xff]/.test(line)) continue;
        lines.push(Buffer.from(line, "latin1"));
        sampled += line.length;
      }
    }
    if (sampled > SAMPLE_BYTES || rest.length > 16 * SAMPLE_BYTES) {
      rest = undefined;
      break;
    }
  }
  if (rest && !isAscii(rest)) lines.push(rest);
  // A file that is mostly UTF-8 is damaged rather than in a code page, and decoding says where.
  const valid = lines.filter((line) => isUtf8(line)).length;
  if (valid * 2 >= lines.length) return "utf-8";
  return (await codePages()).detectCodePage(lines, headers);
}

// Most files are UTF-8, and need not wait for the code pages to load.
const codePages = () => import("./code-pages.ts");

function fromStart(chunk: Buffer, given: string | undefined): string | undefined {
  const start = chunk.toString("hex", 0, 8);
  const kind = NOT_TEXT.find(([magic]) => start.startsWith(magic))?.[1];
  if (kind) fail("INVALID_CSV", `The file is ${kind}, not text. Save it as CSV.`);
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked ?? given) return marked ?? given;
  // Without a mark, UTF-16 shows in the zero half of each digit, separator and line end.
  const head = chunk.subarray(0, 1024);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) * 10 < head.length) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The text of a file. Bytes that are not valid come out as NUL, which no row may hold. */
export async function* decode(
  chunks: AsyncIterable<Buffer>,
  encoding: string,
): AsyncIterable<string> {
  // Node 20's TextDecoder reads windows-1252 as Latin-1, which loses the euro sign.
  const decoder = /^utf-?8$/i.test(encoding)
    ? utf8Decoder()
    : (await codePages()).decoderFor(encoding);
  const checked = /^utf/i.test(encoding) ? String : markInvalid;
  for await (const chunk of chunks) yield checked(decoder.write(chunk));
  yield checked(decoder.end() ?? "");
}

function markInvalid(text: string): string {
  return text.replaceAll("\ufffd", "\0");
}

// Tells invalid bytes from a U+FFFD that the file really has.
function utf8Decoder(): { write(chunk: Buffer): string; end(): string } {
  let rest: Buffer | undefined;
  const text = (bytes: Buffer): string => (isUtf8(bytes) ? `${bytes}` : markInvalid(`${bytes}`));
  return {
    write(chunk) {
      const block = rest?.length ? Buffer.concat([rest, chunk]) : chunk;
      const start = !rest && block.toString("hex", 0, 3) === MARKS[0][0] ? 3 : 0;
      // The last character may go on in the next chunk.
      const lead = block.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
      const end = Math.max(lead < 0 ? block.length : Math.max(block.length - 3, 0) + lead, start);
      rest = block.subarray(end);
      return text(block.subarray(start, end));
    },
    end: () => (rest ? text(rest) : ""),
  };
}
