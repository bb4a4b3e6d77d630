import { FOUND, OK } from "./exit-code.ts";
import type { CommonOptions } from "./subcommand.ts";

/** Prints a command's result, as JSON or as `text()`, and exits 1 unless it is `ok`. */
export function finish<Result extends { readonly ok: boolean }>(
  options: CommonOptions,
  result: Result,
  text: () => string,
): void {
  if (options.json) printJson(result);
  else process.stdout.write(`${text()}\n`);
  process.exitCode = result.ok ? OK : FOUND;
}

/** Prints one JSON document. Amounts and bigints are strings. */
export function printJson(value: unknown): void {
  const replacer = (_: string, item: unknown): unknown =>
    typeof item === "bigint" ? `${item}` : item;
  process.stdout.write(`${JSON.stringify(value, replacer, 2)}\n`);
}

/** `1 row`, `1,200 rows`. */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;
}

/** Text from a file or a database, with what a terminal would act on spelled out. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (mark) => `\\x${mark.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
