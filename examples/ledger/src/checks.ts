import { isDeepStrictEqual } from "node:util";
import { Fixed, FixedError } from "@pgfixed/core";
import type { Books } from "./scenario.ts";

export interface Run {
  readonly adapter: string;
  readonly books: Books;
  /** What posting 1.005 threw. */
  readonly refusal: unknown;
  /** Whether the trial balance was the same after that. */
  readonly untouched: boolean;
}

/** Everything that is wrong with the runs, in words. Empty when they all agree to the digit. */
export function findFaults(runs: readonly Run[]): string[] {
  return runs.flatMap(({ adapter, books, refusal, untouched }) => {
    const lines = books.trialBalance;
    const net = (currency: string): Fixed =>
      Fixed.sum(lines.filter((line) => line.currency === currency).map((line) => line.balance));
    const holds = {
      [`its books differ from ${runs[0]?.adapter}'s`]: isDeepStrictEqual(books, runs[0]?.books),
      "a currency is out of balance": lines.every((line) => net(line.currency).isZero()),
      "a balance is not the sum of its entries": lines.every((line) =>
        line.debits.add(line.credits).eq(line.balance),
      ),
      "1.005 was not refused": refusal instanceof FixedError && refusal.code === "SCALE_EXCEEDED",
      "a refused transfer left a trace": untouched,
    };
    return Object.entries(holds).flatMap(([fault, ok]) => (ok ? [] : `${adapter}: ${fault}`));
  });
}
