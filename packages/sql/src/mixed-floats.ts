// NUMERIC with a float makes a float, and a cast or a rounding afterwards hides that digits have
// gone. For the adapters that read a template without Postgres's parser, this has the server refuse
// a float at each such step.
import { FLOAT_TYPE, INEXACT_FUNCTION, NAMED_ROUNDING } from "./rounding-words.ts";
import { NO_FLOAT } from "./server-error.ts";

/** How an adapter holds the tokens of a template. */
export interface Syntax<T> {
  /** The key word or symbol that a token is, or that opens it; otherwise "". */
  text(token: T | undefined): string;
  /** What is inside a group; `undefined` for any other token. */
  inside(token: T | undefined): readonly T[] | undefined;
  regroup(group: T, inside: readonly T[]): T;
  /** `NO_FLOAT(tokens)`. */
  noFloat(tokens: readonly T[]): readonly T[];
  /** What is known of a name, a literal or a bound value. */
  traits(operand: readonly T[]): Traits;
}

export interface Traits {
  /** Whether it takes its value from a NUMERIC that is not a literal. */
  readonly amount: boolean;
  /** Whether it may be a float. */
  readonly open: boolean;
}

const OPEN: Traits = { amount: false, open: true };
const SEPARATOR = /^(?:[^\w.:([].*|when|then|else|as|and|or|not|is|isnull|notnull|in|between)$/;
const ARITHMETIC = /^[-+*/%^]*$/;
const AS_ITS_ARGUMENTS = /^(?:abs|coalesce|greatest|least|nullif|sum|min|max)$/;

/** `tokens`, made to fail where an amount is converted from a float. The same array if none is. */
export function refuseMixedFloats<T>(tokens: readonly T[], syntax: Syntax<T>): readonly T[] {
  const { text, inside } = syntax;

  function expression(all: readonly T[]): readonly T[] {
    if (isQuery(all)) return all;
    let condition = false;
    const result = runs(all).flatMap(({ before, run }) => {
      condition = text(before) === "when" || (condition && text(before) !== "then");
      return [...(before ? [before] : []), ...(condition ? run : operand(run))];
    });
    return result.length === all.length && result.every((t, at) => t === all[at]) ? all : result;
  }

  function operand(run: readonly T[]): readonly T[] {
    const at = last(run, "::");
    if (at > 0) return converted(operand(run.slice(0, at)), run.slice(at));
    return run.map((token, index) => {
      const [given, caller] = [inside(token), text(run[index - 1])];
      if (!given || caller === "filter" || caller === "over") return token;
      const items = argument(caller, expression(given));
      return items === given ? token : syntax.regroup(token, items);
    });
  }

  function argument(caller: string, items: readonly T[]): readonly T[] {
    const at = caller === "cast" ? last(items, "as") : items.length;
    const converts = caller === "cast" || NAMED_ROUNDING.test(caller);
    if (!converts || at < 1) return items;
    const result = converted(items.slice(0, at), items.slice(at));
    return result[0] === items[0] ? items : result;
  }

  function converted(value: readonly T[], type: readonly T[]): readonly T[] {
    const { amount, open } = traitsOf(value);
    const array = type.some((token) => text(token) === "[");
    return [...(amount && open && !array ? syntax.noFloat(value) : value), ...type];
  }

  function traitsOf(all: readonly T[]): Traits {
    const parts = runs(all);
    if (isQuery(all) || !parts.every(({ before }) => ARITHMETIC.test(text(before)))) return OPEN;
    return anyOf(parts.flatMap(({ run }) => (run.length > 0 ? [operandTraits(run)] : [])));
  }

  function operandTraits(run: readonly T[]): Traits {
    const at = last(run, "::");
    if (at > 0) return castTraits(run.slice(0, at), run[at + 1]);
    const [first, second] = run;
    const group = run.length === 1 && inside(first);
    if (group && text(first) === "(") return traitsOf(group);
    if (group)
      return anyOf(between(group, /^(?:when|then|else)$/, /^(?:then|else)$/).map(traitsOf));
    const args = text(second) === "(" && inside(second);
    return args ? callTraits(text(first), args) : syntax.traits(run);
  }

  function castTraits(value: readonly T[], type: T | undefined): Traits {
    const { amount, open } = traitsOf(value);
    if (/^(?:numeric|decimal)$/.test(text(type))) return { amount: amount || open, open: false };
    return FLOAT_TYPE.test(text(type)) ? { amount, open: true } : OPEN;
  }

  function callTraits(name: string, items: readonly T[]): Traits {
    const at = last(items, "as");
    if (name === "cast" && at > 0) return castTraits(items.slice(0, at), items[at + 1]);
    const all = anyOf(between(items, /^,$/, /^,?$/).map(traitsOf));
    if (AS_ITS_ARGUMENTS.test(name) || INEXACT_FUNCTION.test(name)) return all;
    if (name !== NO_FLOAT && !NAMED_ROUNDING.test(name)) return OPEN;
    // Its amount has been checked already. That of an integer is a float.
    return { amount: all.amount, open: !all.amount };
  }

  /** The operands and conditions, each with the operator or key word in front of it. */
  function runs(all: readonly T[], separator = SEPARATOR): { before?: T; run: T[] }[] {
    const found: { before?: T; run: T[] }[] = [{ run: [] }];
    for (const token of all) {
      if (separator.test(text(token))) found.push({ before: token, run: [] });
      else found.at(-1)?.run.push(token);
    }
    return found;
  }

  function between(all: readonly T[], separator: RegExp, wanted: RegExp): T[][] {
    return runs(all, separator).flatMap(({ before, run }) =>
      wanted.test(text(before)) ? [run] : [],
    );
  }

  function last(all: readonly T[], word: string): number {
    return all.findLastIndex((token) => text(token) === word);
  }

  // The names in a subquery are not known.
  function isQuery([first]: readonly T[]): boolean {
    return /^(?:select|with|values|table)$/.test(text(first));
  }

  return expression(tokens);
}

function anyOf(parts: readonly Traits[]): Traits {
  return { amount: parts.some((part) => part.amount), open: parts.some((part) => part.open) };
}
