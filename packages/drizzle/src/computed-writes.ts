// A builder's statement that computes a value goes to the engine as text, with a catalog made from
// the declarations of its tables. That takes no round trip, and no `withFixed`.
import { FixedError } from "@pgfixed/core";
import type { GuardSettings } from "@pgfixed/guard";
import { type Analysis, analyse, BoundedCache, readScript } from "@pgfixed/guard/internal";
import { noopEncoder, Param } from "drizzle-orm";
import type { Query } from "./compiled.ts";
import { contentsOf } from "./internals/column.ts";
import { catalogOf, type Declaration } from "./internals/declarations.ts";
import { is } from "./internals/is.ts";
import { isPlaceholder, plainParameter } from "./parameters.ts";

/** What the declarations say of a builder's statement. */
export interface Declared {
  readonly analysis: Analysis;
  /** Whether a stored value depends on a table, a view or a type that has no declaration. */
  readonly incomplete: boolean;
}

interface Known extends Declared {
  /** The declarations that it rests on. */
  readonly tables: readonly Declaration[];
  /** Whether the text names a table that it does not write to. */
  readonly readsOthers: boolean;
}

/** By text. A text seldom meets a second set of declarations, so only the latest is kept. */
const analyses = new BoundedCache<Known>(1000, 2_000_000);

/**
 * `undefined` for a text that only Postgres's own parser can read. `named` gives the declarations of
 * all the statement's tables. That takes a walk of it, which most statements are spared.
 */
export function analysisOf(
  text: string,
  written: readonly Declaration[],
  named: () => readonly Declaration[],
): Declared | undefined {
  const known = analyses.get(text);
  if (known && areSame(known.tables, known.readsOthers ? [...written, ...named()] : written)) {
    return known;
  }
  const script = readScript(text);
  if (!script) return undefined;
  const all = [...written, ...named()];
  let readsOthers = false;
  let incomplete = false;
  const catalog = catalogOf((key) => {
    const isWritten = written.some((table) => table.key === key);
    const found = (isWritten ? written : all).filter((table) => table.key === key);
    readsOthers ||= !isWritten;
    incomplete ||= found.length === 0;
    return found;
  });
  const type = (): undefined => {
    incomplete = true;
  };
  const analysis = analyse(script, { ...catalog, type });
  const made = { analysis, incomplete, tables: readsOthers ? all : written, readsOthers };
  analyses.set(text, made);
  return made;
}

function areSame(these: readonly Declaration[], those: readonly Declaration[]): boolean {
  return (
    these.length === those.length &&
    these.every((table, index) => table.signature === those[index]?.signature)
  );
}

/**
 * The statement in a form that is safe wherever it is sent from: it is what `toSQL` gives, and what
 * a database without `withFixed` runs.
 */
export function standingQuery(
  analysis: Analysis,
  values: readonly unknown[],
  settings: Partial<GuardSettings> = {},
): Query {
  if (!values.some(isPlaceholder)) {
    return { sql: analysis.judge(values, settings).text, params: values.map(plainParameter) };
  }
  // Nothing can be proved of a value that is not known yet.
  const computed = settings.computed === "allow" ? "allow" : "check";
  const options = { ...settings, computed } as const;
  const known = values.map((value) => (isPlaceholder(value) ? null : value));
  const { text, unproved } = analysis.judge(undefined, options);
  const refuseUnfit = (given: readonly unknown[]): void => {
    const column = analysis.judge(given, options).unproved.find((c) => !unproved.includes(c));
    if (column !== undefined) throw needsWithFixed(column);
  };
  refuseUnfit(known);

  const params = values.map((value, index) => {
    if (!isPlaceholder(value)) return plainParameter(value);
    const param = is(value, Param) ? value : new Param(value, noopEncoder);
    if (contentsOf(param.encoder)) return param;
    const mapToDriverValue = (given: unknown): unknown => {
      const encoded = param.encoder.mapToDriverValue(given);
      refuseUnfit(known.with(index, encoded));
      return plainParameter(encoded);
    };
    return Object.create(param, { encoder: { value: { mapToDriverValue } } });
  });
  return { sql: text, params };
}

function needsWithFixed(column: string): FixedError {
  return new FixedError(
    "UNCHECKED_WRITE",
    `The value for ${column} needs a check that a statement with placeholders gets only on a ` +
      "database made with withFixed(drizzle(…)).",
    { column },
  );
}
