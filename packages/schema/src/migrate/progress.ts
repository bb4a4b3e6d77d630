import type { Some } from "./request.ts";
import type { Session } from "./session.ts";
import type { Job } from "./state.ts";

/**
 * How a migration goes: by the `catalog` alone, by one `rewrite` under a lock, or `online` through
 * a shadow column. It is `none` where the column has the type already, or cannot be migrated.
 *
 * ```ts
 * const route: MigrationRoute = "online";
 * ```
 */
export type MigrationRoute = "none" | "catalog" | "rewrite" | "online";

/**
 * A stage of a migration. The catalog and rewrite routes have `alter`; the online route has the rest.
 *
 * ```ts
 * const phase: MigrationPhase = "backfill";
 * ```
 */
export type MigrationPhase = "alter" | "prepare" | "backfill" | "index" | "verify" | "swap";

/**
 * How far a phase has come: in pages for `backfill`, indexes for `index`, constraints for `verify`.
 *
 * ```ts
 * const show = ({ phase, done, total }: MigrationProgress) => console.log(phase, done / total);
 * ```
 */
export interface MigrationProgress {
  readonly phase: MigrationPhase;
  readonly done: number;
  readonly total: number;
}

/** What the steps of a running migration share. */
export interface Run {
  readonly session: Session;
  /** The columns of one table that change together. */
  readonly jobs: Some<Job>;
  /** The rows that the plan counted. */
  readonly rows: number;
  readonly batchSize: number;
  report(phase: MigrationPhase, done?: number, total?: number): Promise<void>;
}
