import type { CsvOptions } from "../options.ts";
import { decode, detectEncoding } from "./encoding.ts";
import { findHeader, type Header, withoutHeader } from "./header.ts";
import type { Wanted } from "./names.ts";
import type { Start } from "./readings.ts";
import { type CsvRecord, isBlank, MAX_LINE_BYTES, RecordReader } from "./records.ts";
import { parseLines, withoutLines } from "./skipped-lines.ts";
import type { Bytes } from "./source.ts";

/** A file whose encoding, separator and header are known. */
export interface CsvFile {
  readonly encoding: string;
  readonly header: Header;
  /** The first of its records. */
  readonly firstRows: readonly CsvRecord[];
  /** The rows below the header that are not empty, in batches, from the start on every call. */
  records(onProgress?: (bytes: number, total: number) => void): AsyncIterable<CsvRecord[]>;
}

const FIRST_LINES = /^(?:\s*\S[^\r\n]*(?:\r?\n|\r(?!\n))){100}/;
const FIRST_ROWS = 50;

/** Works out how a file is written. `wanted` has the names that its header may have. */
export async function openCsv(
  bytes: Bytes,
  wanted: readonly Wanted[],
  options: CsvOptions,
): Promise<CsvFile> {
  const names = wanted.map(({ name }) => name);
  const encoding = await detectEncoding(bytes, options.encoding, names);
  const skipped = options.skipLines === undefined ? undefined : parseLines(options.skipLines);
  const textOf = (chunks: AsyncIterable<Buffer>): AsyncIterable<string> =>
    skipped ? withoutLines(decode(chunks, encoding), skipped) : decode(chunks, encoding);
  const start = await readStart(textOf(bytes.chunks()));
  const header = options.header === false ? withoutHeader(start) : findHeader(start, wanted);
  const above = header.line || (/^"?sep=."?[,;\t]*[\r\n]/i.test(start.text) ? 1 : 0);
  const hasData = ({ line, cells, quotedBlanks }: CsvRecord): boolean =>
    line > above &&
    (cells.every(isBlank) ? !!quotedBlanks && !header.quotesAll : !isEndMark(cells));

  async function* records(onProgress?: CsvOptions["onProgress"]): AsyncIterable<CsvRecord[]> {
    async function* counted(): AsyncIterable<Buffer> {
      let done = 0;
      for await (const chunk of bytes.chunks()) {
        yield chunk;
        done += chunk.length;
        onProgress?.(done, bytes.size);
      }
    }
    const reader = new RecordReader(header.dialect);
    for await (const text of textOf(counted())) yield reader.read(text, false).filter(hasData);
    yield reader.read("", true).filter(hasData);
  }

  const firstRows: CsvRecord[] = [];
  for await (const batch of records()) {
    if (firstRows.push(...batch.slice(0, FIRST_ROWS - firstRows.length)) >= FIRST_ROWS) break;
  }
  return { encoding, header, firstRows, records };
}

// Enough text for a title and a header.
async function readStart(chunks: AsyncIterable<string>): Promise<Start> {
  let text = "";
  for await (const chunk of chunks) {
    text += chunk;
    const lines = FIRST_LINES.exec(text)?.[0];
    if (lines || text.length > MAX_LINE_BYTES) return { text: lines ?? text, whole: false };
  }
  return { text, whole: true };
}

// DOS programs end a file with Ctrl-Z.
function isEndMark(cells: readonly string[]): boolean {
  return cells.length === 1 && cells[0] === "\x1a";
}
