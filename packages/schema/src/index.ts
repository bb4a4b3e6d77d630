// What a database holds, and how to change it without changing an amount.
//
// Everything starts from a `Column`, which `catalog.ts` reads with its domains and strict checks
// seen through. A `Survey` counts the rows that a conversion would change. On those two stand:
//
// - `audit/`: the columns that hold amounts, and their risks.
// - `drift/` and `codegen/`: an application's declarations, compared with the database or made from it.
// - `check/`: other tools' migration files, followed on a model of the schema and never run.
// - `migrate/`: a `Blueprint` of all that hangs on some columns, which becomes one ALTER, an online
//   run through shadow columns, or a migration file. Start at `plan.ts`.
//
// `pinned.ts` says how all of its SQL is kept from other roles' functions.

export { type AuditedColumn, type AuditOptions, type AuditReport, audit } from "./audit/audit.ts";
export type { Risk } from "./audit/risks.ts";
export type { Usage } from "./audit/usage.ts";
export { type CheckOptions, type CheckReport, checkMigrations } from "./check/check-migrations.ts";
export type { Finding, Verdict } from "./check/finding.ts";
export { type CodegenOptions, type CodegenResult, codegen } from "./codegen/codegen.ts";
export type { Connection } from "./connection.ts";
export { assertSchema, checkSchema, type Drift, type DriftReport } from "./drift/check-schema.ts";
export {
  abortMigration,
  type MigrateOptions,
  type MigrationResult,
  migrate,
  migrateColumns,
} from "./migrate/migrate.ts";
export type { MigrationPlan } from "./migrate/plan.ts";
export {
  type MigrationScript,
  migrationScript,
  planColumns,
  planMigration,
} from "./migrate/preview.ts";
export type { MigrationPhase, MigrationProgress, MigrationRoute } from "./migrate/progress.ts";
export type { Refusal } from "./migrate/refusal.ts";
export type { MigrationOptions } from "./migrate/request.ts";
export type { LockOptions } from "./migrate/session.ts";
export type { MigrationStep } from "./migrate/steps.ts";
export type { Problem, Sample, Survey } from "./survey.ts";
