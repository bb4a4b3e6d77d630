import type { Change } from "./request.ts";
import type { Session } from "./session.ts";
import type { State } from "./state.ts";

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
  readonly change: Change;
  readonly state: State;
  /** The rows that the plan counted. */
  readonly rows: number;
  readonly batchSize: number;
  report(phase: MigrationPhase, done?: number, total?: number): Promise<void>;
}
