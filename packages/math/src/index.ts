// Powers and logarithms of decimals, correctly rounded: each result is what rounding the true value
// once would give.
//
// - An *estimate* is a real number in binary fixed point, to as many bits as are asked for, with a
//   known bound on its error. `series.ts` makes them, on bigints alone.
// - `settle.ts` asks for more bits until every number within that bound rounds alike.
// - That never happens for a true value that is a tie or needs no rounding, so such a value is
//   recognised by exact arithmetic. Only a power makes that hard: `exact-power.ts`.
//
// Start reading at `functions.ts`.

export { exp, ln, log10, pow } from "./functions.ts";
