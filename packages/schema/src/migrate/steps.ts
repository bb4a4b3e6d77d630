import { batchSql } from "./backfill.ts";
import type { Blueprint } from "./blueprint.ts";
import { addConstraintSql, constraintSql } from "./constraints.ts";
import { validateChecksSql } from "./deferred-checks.ts";
import { inPlaceSql } from "./in-place.ts";
import { buildIndexSql } from "./indexes.ts";
import { verifiedConstraints } from "./online.ts";
import type { MigrationPhase, MigrationRoute } from "./progress.ts";
import { plannedBlock } from "./script.ts";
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

/** The steps of the catalog or the rewrite route. */
export function inPlaceSteps(
  blueprint: Blueprint,
  route: MigrationRoute,
  deferChecks: boolean,
): MigrationStep[] {
  const title =
    route === "catalog"
      ? "Change the catalog, under a short lock"
      : "Rewrite the table, in one transaction";
  const deferred = blueprint.constraints.filter(
    ({ kind, validated }) => deferChecks && kind === "c" && validated,
  );
  return [
    step("alter", title, [plannedBlock(blueprint, inPlaceSql(blueprint, { deferChecks }))]),
    ...validationSteps(validateChecksSql(deferred), []),
  ];
}

/** The steps that are left once a column has its new type: to validate checks, and a domain's. */
export function validationSteps(
  checks: readonly string[],
  domain: readonly string[],
): MigrationStep[] {
  return [
    step("verify", "Validate the checks, blocking nobody", checks),
    step("verify", "Validate the domain's check, while writers wait", domain),
  ].filter(({ sql }) => sql.length > 0);
}

/** The steps of the online route. A resumed migration is prepared already. */
export function onlineSteps(blueprint: Blueprint, resumes: boolean): MigrationStep[] {
  const constraints = verifiedConstraints(blueprint);
  const { lock, change } = swapSql(blueprint);
  return [
    step(
      "prepare",
      "Add a shadow column, under a short lock",
      resumes ? [] : blueprint.columns.flatMap(prepareSql),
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
    step("swap", "Swap the columns, under a short lock", [...lock, ...change]),
  ].filter(({ sql }) => sql.length > 0);
}

function step(phase: MigrationPhase, title: string, sql: readonly string[]): MigrationStep {
  return { phase, title, sql };
}
