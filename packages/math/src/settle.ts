import { units } from "@pgfixed/core/internal";
import type { Estimate } from "./series.ts";

// Twice an estimate's error, so that the true value is strictly inside the interval.
const MARGIN = 4n;

/**
 * Where a real number lies among the decimals of `scale`, in quarters of their last digit. An even
 * count is the number itself: a decimal, or a tie between two. An odd count stands for everything
 * between its neighbours, all of which rounds alike in every mode.
 *
 * `isExactly` says whether the number is just that many halves of the last digit.
 */
export function settle(
  estimate: Estimate,
  scale: number,
  isExactly: (halves: bigint) => boolean,
): bigint {
  const halvesInOne = 2n * units.bigPow10(scale);
  for (let spare = 24; ; spare *= 2) {
    const bits = Math.ceil(scale * Math.log2(10)) + spare;
    const middle = estimate(bits) * halvesInOne;
    const low = (middle - MARGIN * halvesInOne) >> BigInt(bits);
    const high = (middle + MARGIN * halvesInOne) >> BigInt(bits);
    if (low === high) return 2n * low + 1n;
    if (isExactly(high)) return 2n * high;
  }
}
