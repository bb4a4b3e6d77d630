// What keeps currencies apart in the types. Where the types do not know them, `Money` checks at
// run time.
import type { Money } from "./money.ts";

/** Money in `D`, if that can be the currency `C`. The first member serves generic code. */
export type Matching<C extends string, D extends string> =
  Money<C, number> | ([C & D] extends [never] ? never : Money<D, number>);

/** Refuses a list whose items the types know to be in different currencies. */
export type OneCurrency<T, Each = T> = (
  Each extends unknown
    ? [T] extends [Each]
      ? true
      : never
    : never
) extends never
  ? "These amounts are in different currencies. Use Money.totals."
  : unknown;
