import { paint } from "./color.ts";
import { widthOf } from "./width.ts";

/**
 * Rows in aligned columns under their headings. `right` names the headings of numbers. Cells may be
 * painted; pass users' text through `printable`.
 */
export function table(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  { right = [], indent = "" }: { right?: readonly string[]; indent?: string } = {},
): string {
  const lines = [headings.map((heading) => paint("bold", heading)), ...rows];
  const widths = headings.map((_, index) =>
    lines.reduce((widest, line) => Math.max(widest, widthOf(line[index] ?? "")), 0),
  );
  const align = (cell: string, index: number): string => {
    const padding = " ".repeat((widths[index] ?? 0) - widthOf(cell));
    return right.includes(headings[index] ?? "") ? padding + cell : cell + padding;
  };
  return lines.map((line) => (indent + line.map(align).join("  ")).trimEnd()).join("\n");
}
