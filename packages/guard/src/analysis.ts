import { Fixed } from "@pgfixed/core";
import type { Catalog, Table } from "./catalog/catalog.ts";
import { typeNamed } from "./catalog/types.ts";
import { hasDecimals, rootScope } from "./evaluate/root-scope.ts";
import type { Scope } from "./evaluate/scope.ts";
import { Obligations } from "./evaluate/steps.ts";
import { Judgement, type JudgeOptions, type Risk, type Values } from "./judgement.ts";
import { tooDeep } from "./limits.ts";
import type { Script } from "./syntax/script.ts";
import type { Verdict } from "./verdict.ts";
import { findWrites } from "./writes/find-writes.ts";
import type { Findings } from "./writes/target.ts";

export type { Computed } from "./judgement.ts";
export type { Verdict } from "./verdict.ts";

/** What is known of a text before its parameters are. It holds while the catalog's answers do. */
export interface Analysis {
  /** Whether the text writes to something that the catalog does not know. */
  readonly unresolved: boolean;
  /** What to send, given these parameters. It throws a `FixedError` where nothing may be. */
  judge(values: Values, options?: JudgeOptions): Verdict;
  /** What could lose a digit if the text ran as it is written. */
  risks(values?: Values): Risk[];
}

/** Finds the writes of a script, with the catalog as it is before the script runs. */
export function analyse({ text, statements }: Script, catalog: Catalog): Analysis {
  return analyseWith(text, catalog, (scope, findings) => {
    // A live catalog is asked again after each such statement, but declarations know nothing of it.
    const made = new Map<string, Table>();
    const table: Catalog["table"] = (name) => scope.catalog.table(name) ?? made.get(name.name);
    const inner = { ...scope, catalog: { ...scope.catalog, table } };
    for (const { command, writes } of statements) {
      if (writes) findWrites(command, inner, findings);
      if (command.kind !== "define-table") continue;
      const columns = command.columns.map(({ name, type }) => ({
        name,
        ...typeNamed(type, scope.catalog),
      }));
      made.set(command.name.name, { columns, partial: command.partial });
    }
  });
}

const MAX_READINGS = 8;

/** The analysis of whatever `find` adds to its findings. */
export function analyseWith(
  text: string,
  asked: Catalog,
  find: (scope: Scope, findings: Findings) => void,
): Analysis {
  const catalog = remembering(asked);
  // `quantity * $1` is integer arithmetic for 3, and NUMERIC for 0.25. So a text is read once for
  // each way in which the parameters that stand beside an integer are decimals or not.
  const ambiguous = new Set<number>();
  const readings = new Map<string, Judgement>();
  let unresolved = false;

  function read(values: Values): Judgement {
    const upkeep = { names: new Map(), groups: new Map() };
    const findings = { obligations: new Obligations(), unresolved };
    const scope = rootScope(text, catalog, upkeep, (index) => {
      ambiguous.add(index);
      return isDecimal(values, index);
    });
    find(scope, findings);
    unresolved = findings.unresolved;
    const judgement = new Judgement(text, findings.obligations.list, upkeep);
    if (readings.size >= MAX_READINGS) readings.clear();
    readings.set(keyOf(values), judgement);
    return judgement;
  }

  function keyOf(values: Values): string {
    let key = "";
    for (const index of ambiguous) key += isDecimal(values, index) ? "." : "1";
    return key;
  }

  const reading = (values: Values): Judgement => readings.get(keyOf(values)) ?? read(values);
  withinStack(() => read([]));
  return {
    unresolved,
    judge: (values, options) => withinStack(() => reading(values).judge(values, options)),
    risks: (values = []) => withinStack(() => reading(values).risks(values)),
  };
}

function isDecimal(values: Values, index: number): boolean {
  if (!values) return true;
  const value = values[index];
  if (typeof value === "number") return !Number.isInteger(value);
  return typeof value === "string" ? hasDecimals(value) : Fixed.isFixed(value);
}

// The limit of depth does not see all recursion, such as that of a thousand joins.
function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw (error as Error)?.name === "RangeError" ? tooDeep() : error;
  }
}

/** A later reading must get the answers that the first one did. */
function remembering(catalog: Catalog): Catalog {
  const answers = new Map<string, unknown>();
  const remembered =
    <A extends unknown[], R>(subject: string, ask: (...args: A) => R) =>
    (...args: A): R => {
      const key = subject + JSON.stringify(args);
      if (!answers.has(key)) answers.set(key, ask.apply(catalog, args));
      return answers.get(key) as R;
    };
  return {
    table: remembered("table", catalog.table),
    type: remembered("type", catalog.type),
    returnTypes: remembered("function", catalog.returnTypes),
    parameterTypes: remembered("parameter", catalog.parameterTypes),
    prepared: remembered("prepared", catalog.prepared),
  };
}
