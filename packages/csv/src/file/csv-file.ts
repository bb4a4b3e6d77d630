import { decode, detectEncoding } from "./encoding.ts";
import { findHeader, type Header } from "./header.ts";
import { type CsvRecord, isBlank, MAX_LINE_BYTES, RecordReader } from "./records.ts";
import type { Bytes } from "./source.ts";

/** A file whose encoding, separator and header are known. */
export interface CsvFile {
  readonly encoding: string;
  readonly header: Header;
  /** The rows below the header that are not empty, in batches, from the start on every call. */
  records(onProgress?: (bytes: number, total: number) => void): AsyncIterable<CsvRecord[]>;
}

const FIRST_LINES = /^(?:[^\r\n]*(?:\r?\n|\r(?!\n))){100}/;

/** Works out how a file is written. `wanted` has the names that its header may have. */
export async function openCsv(
  bytes: Bytes,
  wanted: readonly string[],
  givenEncoding: string | undefined,
): Promise<CsvFile> {
  const encoding = await detectEncoding(bytes, givenEncoding);
  const header = findHeader(...(await readStart(decode(bytes.chunks(), encoding))), wanted);
  const hasData = ({ line, cells, quotedBlanks }: CsvRecord): boolean =>
    line > header.line &&
    (cells.every(isBlank) ? !!quotedBlanks && !header.quotesAll : !isEndMark(cells));

  return {
    encoding,
    header,
    async *records(onProgress) {
      async function* counted(): AsyncIterable<Buffer> {
        let done = 0;
        for await (const chunk of bytes.chunks()) {
          yield chunk;
          done += chunk.length;
          onProgress?.(done, bytes.size);
        }
      }
      const reader = new RecordReader(header.dialect);
      for await (const text of decode(counted(), encoding)) {
        yield reader.read(text, false).filter(hasData);
      }
      yield reader.read("", true).filter(hasData);
    },
  };
}

// Enough text for a title and a header, and whether it is the whole file.
async function readStart(chunks: AsyncIterable<string>): Promise<[string, boolean]> {
  let text = "";
  for await (const chunk of chunks) {
    text += chunk;
    const lines = FIRST_LINES.exec(text)?.[0];
    if (lines || text.length > MAX_LINE_BYTES) return [lines ?? text, false];
  }
  return [text, true];
}

// DOS programs end a file with Ctrl-Z.
function isEndMark(cells: readonly string[]): boolean {
  return cells.length === 1 && cells[0] === "\x1a";
}
