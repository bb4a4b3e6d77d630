import { inspect, isDeepStrictEqual } from "node:util";
import { Fixed, FixedError } from "@pgfixed/core";
import type { Books, Refusals } from "./scenario.ts";

export interface Run {
  readonly adapter: string;
  readonly books: Books;
  readonly refusals: Refusals;
  /** Whether the statement was the same after those. */
  readonly untouched: boolean;
}

const codeOf = (error: unknown) => error instanceof FixedError && error.code;

/** Everything that is wrong with the runs, in words. Empty when they all agree to the digit. */
export function findFaults(runs: readonly Run[]): string[] {
  return runs.flatMap(({ adapter, books, refusals, untouched }) => {
    const lines = books.trialBalance;
    const net = (currency: string): Fixed =>
      Fixed.sum(lines.filter((line) => line.currency === currency).map((line) => line.balance));
    const holds = {
      [`its books differ from ${runs[0]?.adapter}'s`]: isDeepStrictEqual(books, runs[0]?.books),
      "a currency is out of balance": [
        ...books.nets,
        ...lines.map((line) => net(line.currency)),
      ].every((total) => total.isZero()),
      "a balance is not the sum of its entries": lines.every((line) =>
        line.debits.add(line.credits).eq(line.balance),
      ),
      "1.005 was not refused": codeOf(refusals.halfCent) === "SCALE_EXCEEDED",
      "half a yen was not refused": inspect(refusals.halfYen).includes("entry_fits_currency"),
      "a total of all currencies was not refused":
        codeOf(refusals.mixedTotal) === "CURRENCY_MISMATCH",
      "a refused transfer left a trace": untouched,
    };
    return Object.entries(holds).flatMap(([fault, ok]) => (ok ? [] : `${adapter}: ${fault}`));
  });
}
