import { fail } from "./error.ts";

/** Splits `total` by the largest remainder method. A tie goes to the earlier part. */
export function allocate(total: bigint, weights: readonly bigint[]): bigint[] {
  const sum = weights.reduce((a, b) => a + b, 0n);
  if (sum === 0n || weights.some((weight) => weight < 0n)) {
    fail("INVALID_ARGUMENT", "allocate needs a positive weight, and no negative one.");
  }
  const step = total < 0n ? -1n : 1n;
  const shares = weights.map((weight) => ({
    part: (total * weight) / sum,
    remainder: (total * weight * step) % sum,
  }));
  const leftOver = shares.reduce((left, share) => left - share.part, total) * step;
  const ranked = shares.toSorted((a, b) => Number(b.remainder - a.remainder));
  for (const share of ranked.slice(0, Number(leftOver))) share.part += step;
  return shares.map((share) => share.part);
}
