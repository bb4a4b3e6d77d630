import { type Command, InvalidArgumentError } from "commander";

/** The options that every subcommand has. */
export interface CommonOptions {
  readonly url?: string;
  readonly json?: boolean;
}

/** Adds a subcommand that takes `--url` and `--json`. */
export function subcommand(program: Command, name: string): Command {
  return program
    .command(name)
    .option("--url <url>", "the database, as postgres://… (default: $DATABASE_URL)")
    .option("--json", "print the result, or the error, as JSON");
}

/** Parses an option's value as an integer of at least `least`. */
export function integerFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^-?\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

/** Collects the values of an option that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
