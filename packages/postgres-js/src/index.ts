// Postgres NUMERIC as `Fixed` for postgres.js, with every write checked.
//
// `withFixed` gives a new `sql`. Its queries are postgres.js's own objects, so they nest and chain as
// ever, but running one gives it to a `Session`: the guard of the pool, of a reserved connection or of
// a transaction. The session sends what the guard clears as a second, stock query, and passes its
// rows back with their NUMERIC fields decoded. `embed` puts an exact SQL helper in a template.
//
// Start at with-fixed.ts. Whatever relies on postgres.js's private parts is in internals.ts.

export type { Refusal } from "@pgfixed/guard";
export { embed } from "./embed.ts";
export { type FixedSql, type WithFixedOptions, withFixed } from "./with-fixed.ts";
