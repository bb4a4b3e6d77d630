import type { TypeKind } from "../column-type.ts";
import type { Blueprint, ColumnBlueprint } from "./blueprint.ts";
import { DOMAIN_VALIDATION_MS } from "./domain-validation.ts";
import { rebuildsIndexes } from "./in-place.ts";
import type { MigrationRoute } from "./progress.ts";

// What becomes of a decimal that is bound to a parameter of the column's old type.
const PARAMETER_FATES: Partial<Record<TypeKind, string>> = {
  float: "goes on passing each value through that type, which changes digits with no error",
  money: "goes on rounding each value to that type, with no error",
  integer: "fails on a value with decimals",
};

/** Where the online route takes a column, counting from 1; `undefined` if that is where it is. */
export function movement(
  { columns }: Blueprint,
  column: ColumnBlueprint,
): { from: number; to: number } | undefined {
  const [{ place, width }] = column.tables;
  const to = width - columns.length + 1 + columns.indexOf(column);
  return to === place ? undefined : { from: place, to };
}

/** What an application, or whoever runs the database, will notice of one column's change. */
export function warnings(
  blueprint: Blueprint,
  own: ColumnBlueprint,
  route: MigrationRoute,
  large: boolean,
): string[] {
  const { change, state, views, computing, surroundings } = own;
  const { column, to, target, minorUnits } = change;
  const { kind, strict, domain } = column.type;
  const scaleShrinks = (column.type.numeric?.scale ?? Infinity) > (to.scale ?? Infinity);
  const list = (objects: readonly { label: string }[]): string =>
    objects.map(({ label }) => label).join(", ");
  const materialized = views.filter((view) => view.kind !== "view");

  const all = [
    minorUnits > 0 &&
      `The unit changes: 1 becomes 0.${"1".padStart(minorUnits, "0")}. Code that still writes ` +
        `minor units afterwards stores amounts 1${"0".repeat(minorUnits)} times too large, ` +
        "with no error. Stop it before the migration ends.",
    minorUnits > 0 && views.length > 0 && `These show the new unit too: ${list(views)}.`,
    minorUnits === 0 &&
      kind === "integer" &&
      "The integers are taken as whole units. If they count cents, pass --minor-units 2.",
    minorUnits === 0 &&
      computing.length > 0 &&
      `These compute with the column, and will do so from a NUMERIC: ${list(computing)}.`,
    (kind !== "numeric" || minorUnits > 0) &&
      surroundings.functions.length > 0 &&
      `These functions seem to use the column, and are not changed: ${surroundings.functions.join(", ")}.`,
    kind === "money" &&
      `money is read with the decimals of this session's lc_monetary, ${state.lcMonetary}.`,
    kind !== "numeric" &&
      "Drivers give a NUMERIC as plain decimal text, or as a Fixed through an adapter. " +
        "Check the code that reads the column.",
    !target.strict &&
      (strict
        ? "The column stops being strict. Pass --strict to keep it so."
        : scaleShrinks &&
          kind !== "integer" &&
          `From then on Postgres rounds a write with more than ${to.scale} decimals, unless it ` +
            "comes through a pgfixed adapter. --strict makes the server refuse it."),
    domain && !strict && `The column leaves its domain, ${column.type.sql}. Its rules are kept.`,
    target.domain &&
      "Prisma and drizzle-kit change a domain's column back to the type that their schema " +
        "declares. If one of them manages this table, pass --strict-by check.",
    "A prepared statement that returns the column fails with 0A000 until it is prepared again.",
    kind !== "numeric" &&
      `A prepared statement that writes the column keeps its parameter as ${column.type.sql}, ` +
        `and ${PARAMETER_FATES[kind] ?? "fails"}.`,
    "To clear prepared statements, restart the clients that keep them, or run DEALLOCATE ALL on " +
      "each of their connections. If PgBouncer keeps them, run RECONNECT in its console.",
    route === "online" &&
      movement(blueprint, own) &&
      "The column moves to the end of the table. SQL that goes by the order of the columns then " +
        "puts values in the wrong ones, with no error: an INSERT or a COPY with no list of columns, " +
        "or one that is fed by select *. Only the database's own functions were searched for that.",
    route === "online" &&
      `Until the swap, select * also gives ${state.name}, and a COPY with no list of columns fails.`,
    route === "online" &&
      blueprint.positional.length > 0 &&
      `These may use the table's columns by position: ${blueprint.positional.join("; ")}.`,
    route === "online" &&
      target.domain &&
      !target.array &&
      `At the end, writers wait up to ${DOMAIN_VALIDATION_MS / 1000} seconds while Postgres ` +
        "validates the domain's check. With --strict-by check they do not.",
    route === "online" && "The backfill writes every row anew, so the table may double on disk.",
    large &&
      (route === "rewrite" || (route === "catalog" && rebuildsIndexes(blueprint))) &&
      `The table is large, and nobody can read or write it while ${
        route === "rewrite" ? "it is rewritten" : "its indexes are rebuilt"
      }.`,
    materialized.length > 0 && `These are refreshed under the lock: ${list(materialized)}.`,
    surroundings.publications.length > 0 &&
      `Subscribers to ${surroundings.publications.join(", ")} get neither the new type nor the ` +
        "converted values. Migrate them the same way before writes go on.",
  ];
  return all.filter((warning) => typeof warning === "string");
}
