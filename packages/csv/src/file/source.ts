import { createReadStream } from "node:fs";
import { mkdtemp, open, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { types } from "node:util";
import { describe, fail } from "@pgfixed/core/internal";
import { MAX_LINE_BYTES, refuseLongLine } from "./records.ts";

/**
 * A file's path, its bytes, or a stream of them.
 *
 * ```ts
 * const sources: CsvSource[] = ["statement.csv", Buffer.from("amount\n1.50\n"), process.stdin];
 * ```
 */
export type CsvSource = string | URL | Uint8Array | AsyncIterable<Uint8Array | string>;

/** Bytes that can be read more than once, since a later row may say how to read an earlier one. */
export interface Bytes {
  readonly size: number;
  chunks(): AsyncIterable<Buffer>;
  close(): Promise<void>;
}

// A chunk's rows stay alive while it is checked. With larger ones, V8 grows its heap to hold them.
const CHUNK = 16 * 1024;
const BLOCK = 8 * CHUNK;

/** Opens a source. A stream or a pipe is first copied to a temporary file. */
export async function openBytes(source: CsvSource): Promise<Bytes> {
  if (types.isUint8Array(source)) {
    const all = Buffer.from(source.buffer, source.byteOffset, source.length);
    return ranges(all.length, async (start) => all.subarray(start, start + BLOCK));
  }
  if (typeof source === "string" || source instanceof URL) {
    return (await stat(source)).isFile() ? openFile(source) : spool(createReadStream(source));
  }
  if (Symbol.asyncIterator in Object(source)) return spool(source);
  fail("INVALID_ARGUMENT", `A source is a path, bytes or a stream, not ${describe(source)}.`);
}

async function openFile(name: string | URL, flags = "r", fill?: AsyncIterable<Uint8Array>) {
  const file = await open(name, flags);
  try {
    if (fill) {
      // With its name gone, the copy cannot outlive the process, however that ends.
      await rm(name);
      await rm(path.dirname(`${name}`), { recursive: true }).catch(() => {});
      for await (const chunk of fill) await file.appendFile(chunk);
    }
    const { size } = await file.stat();
    const bytes = ranges(size, async (start) => {
      const buffer = Buffer.allocUnsafe(Math.min(BLOCK, size - start));
      const { bytesRead } = await file.read(buffer, 0, buffer.length, start);
      if (bytesRead === 0) fail("INVALID_CSV", "The file shrank while it was being read.");
      return buffer.subarray(0, bytesRead);
    });
    return { ...bytes, close: () => file.close() };
  } catch (error) {
    await file.close();
    throw error;
  }
}

async function spool(stream: AsyncIterable<Uint8Array | string>): Promise<Bytes> {
  const folder = await mkdtemp(path.join(tmpdir(), "pgfixed-"));
  return openFile(path.join(folder, "input"), "w+", withLineEnds(stream));
}

// A stream with no line end would fill the disk before the first line was read.
async function* withLineEnds(
  stream: AsyncIterable<Uint8Array | string>,
): AsyncIterable<Uint8Array> {
  let unbroken = 0;
  for await (const chunk of stream) {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    unbroken = bytes.includes(10) || bytes.includes(13) ? 0 : unbroken + bytes.length;
    if (unbroken > 4 * MAX_LINE_BYTES) refuseLongLine("A line");
    yield bytes;
  }
}

function ranges(size: number, read: (start: number) => Promise<Buffer>): Bytes {
  return {
    size,
    async *chunks() {
      let next: Promise<Buffer> | undefined;
      for (let start = 0; start < size; ) {
        const block = await (next ?? read(start));
        start += block.length;
        // The disk works while this block is checked. A reader that stops never sees its error.
        next = start < size ? read(start) : undefined;
        next?.catch(() => {});
        for (let at = 0; at < block.length; at += CHUNK) yield block.subarray(at, at + CHUNK);
      }
    },
    async close() {},
  };
}
