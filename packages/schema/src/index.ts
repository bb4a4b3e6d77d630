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
} from "./migrate/migrate.ts";
export { type MigrationPlan, type MigrationRoute, planMigration } from "./migrate/plan.ts";
export type { MigrationPhase, MigrationProgress } from "./migrate/progress.ts";
export type { Refusal } from "./migrate/refusal.ts";
export type { MigrationOptions } from "./migrate/request.ts";
export type { LockOptions } from "./migrate/session.ts";
export type { MigrationStep } from "./migrate/steps.ts";
export type { Problem, Sample, Survey } from "./survey.ts";
