import { Fixed, fixed } from "@pgfixed/core";
import type { Column } from "./driver.ts";

/** Decimal text, or arrays of it with NULLs. */
export type Text = string | null | Text[];

export interface Kind {
  readonly title: string;
  readonly column: Column;
  /** As Postgres prints it at the column's full scale. */
  readonly value: Text;
  /** The same value as a caller may write it. */
  readonly written?: Text;
  /** What the column would not store as it is. */
  readonly unfit?: Text;
  readonly code?: string;
  readonly since?: number;
}

const BIG = "12345678901234567.89";

export const AMOUNT: Kind = {
  title: "`numeric(19,2)`",
  column: "amount",
  value: BIG,
  unfit: "1.005",
};

export const KINDS: readonly Kind[] = [
  AMOUNT,
  { title: "A trailing zero", column: "amount", value: "2.30", written: "2.3" },
  { title: "Extra zeros", column: "amount", value: "-8.70", written: "-8.7000" },
  {
    title: "`numeric(5,2)`, too large",
    column: "small",
    value: "999.99",
    unfit: "1000.00",
    code: "PRECISION_EXCEEDED",
  },
  { title: "`numeric(36,0)`", column: "whole", value: "42670021827970642226975", unfit: "0.5" },
  {
    title: "`numeric(96,18)`",
    column: "wide",
    value: `${2n ** 256n - 1n}.000000000000000001`,
    unfit: "0.0000000000000000005",
  },
  { title: "Bare `numeric`", column: "bare", value: `${BIG}0123456789012345678901234567890123` },
  { title: "`numeric(5,-2)`", column: "hundreds", value: "1234500", unfit: "150", since: 15 },
  { title: "Array", column: "list", value: ["1.10", BIG], unfit: ["1.10", "1.005"] },
  {
    title: "Array of arrays, with NULLs",
    column: "grid",
    value: [
      ["1.10", null],
      [null, BIG],
    ],
    unfit: [
      ["1.10", null],
      [null, "1.005"],
    ],
  },
  { title: "Domain", column: "domain", value: BIG, unfit: "1.005" },
  { title: "Array of a domain", column: "domains", value: ["1.10", BIG], unfit: ["1.005"] },
  { title: "Strict column", column: "strict", value: "2.50", written: "2.5", unfit: "1.005" },
];

export function asFixed(text: Text): unknown {
  return Array.isArray(text) ? text.map(asFixed) : text === null ? null : fixed(text);
}

/** The text that Postgres prints for a value. */
export function asSql(text: Text): string {
  return Array.isArray(text) ? `{${text.map(asSql).join(",")}}` : (text ?? "NULL");
}

/** Whether whatever a library returned still has the value of `text`. */
export function sameValue(got: unknown, text: Text): boolean {
  if (Array.isArray(text) && Array.isArray(got)) {
    return got.length === text.length && text.every((item, i) => sameValue(got[i], item));
  }
  if (typeof text !== "string" || got === null) return got === text || got === asSql(text);
  return (typeof got === "number" ? Fixed.fromNumber(got) : fixed(`${got}`)).eq(text);
}
