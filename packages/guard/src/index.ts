// The engine behind every adapter. It reads a statement, and proves, rewrites or refuses its writes.
// It has no driver and does no I/O of its own.
//
// A write is a tree of steps that ends in a column, and few kinds of step can lose a digit. The
// evaluator gives each expression a `Value`, which has its `Step`s. A step is proved from the scales
// of its parts, or has an `Edit` that makes the server give the exact value or fail, or is refused.
// An `Analysis` holds the steps of one text, and gives a `Verdict` for each set of parameters.
//
// A `Guard` holds the options of one pool, and what its connections have learned of each text. A
// `GuardedConnection` takes each `Statement` in turn, and hands it back `Cleared` or refuses it. It
// keeps their order, follows transactions and schema changes, and asks the catalog through a `Driver`.
//
// Start at analysis.ts for the judging of SQL, and at connection/guarded-connection.ts for the
// driver's side. docs/architecture.md has a map of the folders.

export type { Decoder, ResultField } from "./connection/decoders.ts";
export type {
  BatchSender,
  Cleared,
  Driver,
  Sender,
  Statement,
  Submission,
} from "./connection/driver.ts";
export { Guard } from "./connection/guard.ts";
export type { GuardedConnection } from "./connection/guarded-connection.ts";
export type { GuardOptions, GuardSettings, Refusal } from "./connection/options.ts";

export { isSingle, mayWrite } from "./connection/screening.ts";
