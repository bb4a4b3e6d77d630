import { describe, fail } from "@pgfixed/core/internal";

/** Runs of lines, each by its first and its last. */
export type LineRanges = readonly (readonly [number, number])[];

/** Reads a list such as `2,7-9,40-`. */
export function parseLines(lines: string): LineRanges {
  return `${lines}`.split(",").map((part) => {
    const [, first, dash, last] = /^\s*([1-9]\d*)(?:(-)([1-9]\d*)?)?\s*$/.exec(part) ?? [];
    const range = [
      Number(first),
      Number(dash ? (last ?? Number.POSITIVE_INFINITY) : first),
    ] as const;
    if (range[0] <= range[1]) return range;
    return fail("INVALID_ARGUMENT", `${describe(lines)} is not a list of lines, such as "2,7-9".`);
  });
}

/** Text with some lines made blank, so that the others keep their numbers. */
export async function* withoutLines(
  chunks: AsyncIterable<string>,
  ranges: LineRanges,
): AsyncIterable<string> {
  let line = 1;
  let afterCr = false;
  for await (const chunk of chunks) {
    yield chunk.replace(/[^\r\n]+|[\r\n]/g, (text) => {
      if (text === "\r" || (text === "\n" && !afterCr)) line++;
      afterCr = text === "\r";
      if (afterCr || text === "\n") return text;
      return ranges.some(([first, last]) => first <= line && line <= last) ? " " : text;
    });
  }
}
