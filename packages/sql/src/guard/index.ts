// Checks the writes in SQL text, for any driver. There are two layers.
//
// With columns that you know already: `mayWrite` screens a text, `loadParser` and `analyse` turn it
// into `Write`s given a `Catalog`, and `checkWrites` judges those against the parameters. The
// writes depend only on the text and the catalog, so they can be kept.
//
// With a live database: a `Guard` does all of that, asks the catalog on the statement's own
// connection, follows schema changes, and keeps bounded caches.

export type { Catalog, QualifiedName, SqlType, Table, TableColumn } from "./catalog.ts";
export type { CatalogQuery } from "./catalog-query.ts";
export { type CheckOptions, checkWrites } from "./check.ts";
export { Guard, type GuardOptions } from "./guard.ts";
export { loadParser } from "./parser.ts";
export { isSingle, mayWrite } from "./screening.ts";
export type { GuardedSession } from "./session.ts";
export { runSteps, type Step } from "./steps.ts";
export type { Write } from "./target.ts";
export type { Cast, Loss } from "./value.ts";
export { analyse } from "./writes.ts";
