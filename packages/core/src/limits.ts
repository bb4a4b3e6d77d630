import { describe, fail } from "./error.ts";

/** The most digits that Postgres keeps before the decimal point. */
export const MAX_WHOLE_DIGITS = 131072;

/** The most digits that Postgres keeps after the decimal point. */
export const MAX_SCALE = 16383;

/** Refuses a value that Postgres could not store. */
export function exceedLimit(): never {
  fail(
    "LIMIT_EXCEEDED",
    `A value has at most ${MAX_WHOLE_DIGITS} digits before the point and ${MAX_SCALE} after.`,
  );
}

/** Returns `scale` if a `Fixed` can have it. */
export function checkScale(scale: number): number {
  // MAX_SCALE is all ones in binary, so the mask keeps just the integers up to it. It also turns -0
  // into 0, which deep equality would tell apart.
  const kept = typeof scale === "number" ? scale & MAX_SCALE : 0;
  return kept === scale ? kept : refuseScale(scale);
}

function refuseScale(scale: number): never {
  if (Number.isInteger(scale) && scale > 0) exceedLimit();
  fail(
    "INVALID_ARGUMENT",
    `A scale is an integer from 0 up, not ${describe(scale)}. It is the count of decimals to keep.`,
  );
}
