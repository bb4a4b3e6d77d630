import { Fixed } from "@pgfixed/core";
import { minorUnitsOf } from "../amounts.ts";
import type { Column } from "../catalog.ts";
import { INTEGER_BITS, strictOptions } from "../column-type.ts";
import { migrateCommand } from "../names.ts";
import type { Usage } from "./usage.ts";

/**
 * Something to know about a column. One of level `"risk"` fails the audit; a `"note"` does not.
 *
 * ```ts
 * declare const risk: Risk;
 * if (risk.level === "risk") console.log(risk.message, risk.fix);
 * ```
 */
export interface Risk {
  readonly code:
    | "float"
    | "money"
    | "not-finite"
    | "near-limit"
    | "integer"
    | "no-scale"
    | "prisma-default"
    | "unread"
    | "range"
    | "currency";
  readonly level: "risk" | "note";
  readonly message: string;
  /** The command that plans the way out. */
  readonly fix?: string | undefined;
  /** For `"currency"`, how many of the rows that were read have too many decimals. */
  readonly rows?: number | undefined;
}

/** More decimals than this in a float are taken for the noise of binary arithmetic. */
const MOST_MEANT_DECIMALS = 8;
/** The digits that a suggested type leaves above the largest value. */
const SPARE_DIGITS = 3;

/** The greatest value of a column's type; `undefined` where there is in effect none. */
export function limitOf({ type }: Column): Fixed | undefined {
  const bits = INTEGER_BITS.get(type.base);
  if (bits) return Fixed.fromUnits(2n ** (bits - 1n) - 1n, 0);
  return type.kind === "money" ? Fixed.fromUnits(2n ** 63n - 1n, 2) : type.numeric?.max;
}

/** What could go wrong with a column, the worst first. */
export function risksOf(column: Column, usage: Usage | undefined): Risk[] {
  const { type, label } = column;
  const { scale = 0, digits = 0, nan = 0, infinite = 0, largest } = usage ?? {};
  const fix = (decimals: number, options?: string, least = 19): string => {
    const precision = Math.max(least, digits + SPARE_DIGITS + decimals);
    return migrateCommand(
      label,
      precision > 1000 ? "numeric" : `numeric(${precision},${decimals})`,
      options,
    );
  };
  const used = Math.max(scale, 2);
  const declared = type.numeric?.scale ?? used;
  const minorUnits = minorUnitsOf(column.name);
  const risks: Risk[] = [];
  const add = (
    level: Risk["level"],
    code: Risk["code"],
    message: string,
    command?: string,
  ): void => {
    risks.push({ code, level, message, fix: command });
  };

  if (type.kind === "other") {
    const message =
      "The adapters read a range as text, and do not check the bounds that are written to it.";
    add("note", "range", message);
    return [...risks, ...unread(column)];
  }
  if (nan + infinite > 0) {
    const message =
      "It holds NaN or Infinity, which spoils every sum. Repair those rows, then make it strict.";
    add(
      "risk",
      "not-finite",
      message,
      fix(
        type.kind === "float" ? Math.min(used, MOST_MEANT_DECIMALS) : declared,
        "--strict",
        type.numeric?.precision,
      ),
    );
  }
  const limit = limitOf(column);
  if (limit && largest?.mul(2).gte(limit)) {
    const message = `Its largest value, ${largest}, is past half of its limit, ${limit}.`;
    const wider =
      type.kind === "integer"
        ? fix(0)
        : fix(declared, strictOptions(type), type.numeric?.precision);
    add("risk", "near-limit", message, wider);
  }
  if (type.kind === "float" && scale > MOST_MEANT_DECIMALS) {
    const message = `A float cannot hold most decimals, and values here have up to ${scale} of them.`;
    add("risk", "float", message, fix(4, "--rounding halfEven"));
  } else if (type.kind === "float") {
    add("risk", "float", "A float cannot hold most decimals, so its sums drift.", fix(used));
  } else if (type.kind === "money") {
    add(
      "risk",
      "money",
      "The money type rounds silently, and its scale follows lc_monetary.",
      fix(used),
    );
  } else if (type.kind === "integer") {
    const units = minorUnits ?? 2;
    const message = minorUnits
      ? "Minor units are exact, but every reader has to know their scale."
      : "If this counts hundredths, it can move to NUMERIC.";
    add("note", "integer", message, fix(units, `--minor-units ${units}`));
  } else if (type.numeric?.scale === undefined) {
    add("note", "no-scale", "With no declared scale it takes any number of decimals.", fix(used));
  } else if (type.numeric.sql === "numeric(65,30)") {
    add(
      "note",
      "prisma-default",
      "This is Prisma's default, so values are read with 30 decimals.",
      fix(used),
    );
  }
  return [...risks, ...unread(column)];
}

function unread({ readable, rowSecurity }: Column): Risk[] {
  if (readable && !rowSecurity) return [];
  const message = readable
    ? "Row-level security hides rows from this role."
    : "This role may not read it, so no value was seen.";
  return [{ code: "unread", level: "note", message, fix: undefined }];
}
