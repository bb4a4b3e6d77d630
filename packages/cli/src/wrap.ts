import { widthOf } from "./width.ts";

const WIDEST = 100;

/** `lead`, then `text` in lines that fit the terminal and all start in the same column. */
export function hanging(
  lead: string,
  text: string,
  width: number = Math.min(process.stdout.columns || WIDEST, WIDEST),
): string {
  const indent = widthOf(lead);
  const lines: string[] = [];
  // A quoted name or value stays whole, and so does a value with its row: `1.005 (id=7)`.
  for (const word of text.match(/(?:"[^"]*"|\S)+(?: \(\S+=[^)]*\)\S*)?/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && indent + widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lead + lines.join(`\n${" ".repeat(indent)}`);
}
