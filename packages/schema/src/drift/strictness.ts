import { abandonedDomains } from "../abandoned-domains.ts";
import type { Column, Domain } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import { migrateCommand } from "../names.ts";
import type { DeclaredColumn } from "./declared.ts";

// Prisma and drizzle-kit give a column the type that their schema declares, which ends the
// strictness of one that is not declared as a bare `numeric`.

/** What to say of a plain column that still has a trace of having been strict. */
export function lostStrictness(column: Column, domains: readonly Domain[]): string | undefined {
  const { label, type, lapsedCheck } = column;
  if (type.strict || !type.numeric) return undefined;
  const [domain] = abandonedDomains(domains, column);
  const trace = lapsedCheck
    ? `the check ${lapsedCheck}`
    : domain && `the domain ${domain.type.sql}`;
  if (!trace) return undefined;
  const command = migrateCommand(
    label,
    (domain?.type.numeric ?? type.numeric).sql,
    "--strict-by check",
  );
  return (
    `${label} was strict, and another tool has changed it to ${describeType(type)}. ` +
    `Declare it as strict and run ${command}; or, if that is meant, drop ${trace}.`
  );
}

/** What to say of a column whose declaration will undo its strictness, or counts on some. */
export function strictnessWarning(
  declared: DeclaredColumn,
  { label, type }: Column,
): string | undefined {
  const { migratesTo } = declared;
  if (!migratesTo || typeof declared.type === "string") return undefined;
  const bare = migratesTo.scale === undefined;
  if (type.strict && (type.domain || !bare)) {
    return (
      `${label} is ${describeType(type)}, and the next migration or push from this schema will ` +
      `make it a plain ${migratesTo.sql}. Declare it as strict, and migrate it with --strict-by check.`
    );
  }
  const unchecked = bare && declared.type.scale !== undefined && type.numeric?.scale === undefined;
  return unchecked && !declared.strict
    ? `${label} is declared as ${declared.type.sql}, but no check in the database holds it to that.`
    : undefined;
}
