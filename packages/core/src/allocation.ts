import { fail } from "./error.ts";

/** Splits `total` by the largest remainder method. A tie goes to the earlier part. */
export function allocate(total: bigint, weights: readonly bigint[]): bigint[] {
  const sum = weights.reduce((a, b) => a + b, 0n);
  if (sum === 0n) {
    if (total === 0n && !weights.some(Boolean)) return [...weights];
    fail("INVALID_ARGUMENT", "allocate needs weights that do not add up to zero.");
  }
  // The work is done on a positive total and a positive sum, so a credit note mirrors its invoice.
  const step = total < 0n ? -1n : 1n;
  const flip = sum < 0n ? -1n : 1n;
  const divisor = sum * flip;
  const shares = weights.map((weight) => {
    const share = total * step * weight * flip;
    // A negative share is rounded down too, so that every remainder is from zero up.
    const remainder = ((share % divisor) + divisor) % divisor;
    return { part: (share - remainder) / divisor, remainder };
  });
  const leftOver = shares.reduce((left, share) => left - share.part, total * step);
  const ranked = shares.toSorted((a, b) => Number(b.remainder - a.remainder));
  for (const share of ranked.slice(0, Number(leftOver))) share.part++;
  return shares.map((share) => share.part * step);
}
