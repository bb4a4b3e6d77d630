import { batchSql } from "./backfill.ts";
import type { Blueprint } from "./blueprint.ts";
import { addConstraintSql, constraintSql } from "./constraints.ts";
import { validateChecksSql } from "./deferred-checks.ts";
import { catalogSql, type Locked, rewriteSql } from "./in-place.ts";
import { buildIndexSql } from "./indexes.ts";
import { verifiedConstraints } from "./online.ts";
import type { MigrationPhase } from "./progress.ts";
import { prepareSql, swapSql } from "./shadow.ts";
import { indexTwins } from "./twins.ts";

/**
 * A part of a plan, with its SQL.
 *
 * ```ts
 * const print = (step: MigrationStep) => console.log(`-- ${step.title}\n${step.sql.join(";\n")};`);
 * ```
 */
export interface MigrationStep {
  readonly phase: MigrationPhase;
  /** What the step does, and whom it blocks. */
  readonly title: string;
  readonly sql: readonly string[];
}

/** The steps of the catalog route. */
export function catalogSteps(blueprint: Blueprint, deferChecks: boolean): MigrationStep[] {
  const deferred = blueprint.constraints.filter(
    ({ kind, validated }) => deferChecks && kind === "c" && validated,
  );
  return [
    step(
      "alter",
      "Change the catalog, under a short lock",
      whole(catalogSql(blueprint, deferChecks)),
    ),
    ...validationSteps(validateChecksSql(deferred)),
  ];
}

/** The step that the catalog route leaves until after its lock. */
export function validationSteps(sql: readonly string[]): MigrationStep[] {
  return sql.length > 0 ? [step("verify", "Validate the checks, blocking nobody", sql)] : [];
}

/** The step of the rewrite route. */
export function rewriteSteps(blueprint: Blueprint): MigrationStep[] {
  return [step("alter", "Rewrite the table, in one transaction", whole(rewriteSql(blueprint)))];
}

/** The steps of the online route. A resumed migration is prepared already. */
export function onlineSteps(blueprint: Blueprint, resumes: boolean): MigrationStep[] {
  const constraints = verifiedConstraints(blueprint);
  return [
    step(
      "prepare",
      "Add a shadow column, under a short lock",
      resumes ? [] : prepareSql(blueprint),
    ),
    step(
      "backfill",
      "Fill it, a few pages a transaction, without firing the table's own triggers",
      blueprint.tables.filter(({ kind }) => kind === "r").map((each) => batchSql(blueprint, each)),
    ),
    step(
      "index",
      "Build its indexes, blocking nobody",
      indexTwins(blueprint).map((twin) => buildIndexSql(twin, " concurrently")),
    ),
    step("verify", "Add its constraints under a short lock, then check every row with none", [
      ...constraints.map((constraint) => addConstraintSql(constraint, false)),
      ...constraints
        .filter((each) => each.validated)
        .map((each) => constraintSql("validate", each)),
    ]),
    step("swap", "Swap the columns, under a short lock", whole(swapSql(blueprint))),
  ].filter(({ sql }) => sql.length > 0);
}

function step(phase: MigrationPhase, title: string, sql: readonly string[]): MigrationStep {
  return { phase, title, sql };
}

function whole({ lock, change }: Locked): string[] {
  return [...lock, ...change];
}
