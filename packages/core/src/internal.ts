// For the other pgfixed packages, which pin this version of core. Not public: it may change in
// any release.

export { normalize } from "./amounts/characters.ts";
export { type Notation, notationOf } from "./amounts/notation.ts";
export { readAmount } from "./amounts/parse-amount.ts";
export { type Readings, readingsOf } from "./amounts/readings.ts";
export { abridge, describe, fail } from "./error.ts";
export { create } from "./fixed.ts";
export { checkScale, MAX_SCALE, MAX_WHOLE_DIGITS } from "./limits.ts";
export { attempt } from "./numeric.ts";
export { checkMode, roundsAway } from "./rounding.ts";
export { sharedState } from "./shared-state.ts";
export { decimalJsonSchema, type StandardSchema, standardSchema } from "./standard-schema.ts";
export { parse, print } from "./text.ts";
export type { Units } from "./units.ts";
export * as units from "./units.ts";
