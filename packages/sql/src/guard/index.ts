// Checks the writes in SQL text, for any driver. A `Guard` parses each statement once, asks the
// catalog on the statement's own connection, follows schema changes, and keeps bounded caches.

export type { QualifiedName, SqlType, TableColumn } from "./catalog.ts";
export type { CatalogQuery } from "./catalog-query.ts";
export { Guard, type GuardOptions } from "./guard.ts";
export { isSingle, mayWrite } from "./screening.ts";
export type { GuardedSession } from "./session.ts";
export { runSteps, type Step } from "./steps.ts";
