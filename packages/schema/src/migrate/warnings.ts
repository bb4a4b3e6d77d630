import type { Blueprint } from "./blueprint.ts";
import { rebuildsIndexes } from "./in-place.ts";
import type { MigrationRoute } from "./plan.ts";

/** What an application, or whoever runs the database, will notice. */
export function warnings(blueprint: Blueprint, route: MigrationRoute, large: boolean): string[] {
  const { change, state, views, computing, surroundings } = blueprint;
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
    "A prepared statement that returns the column fails with 0A000 until it is prepared again. " +
      "Reconnect the clients that keep them.",
    route === "online" &&
      `The column moves to the end of the table, and meanwhile select * also gives ${state.name}. ` +
        "An INSERT or a COPY with no list of columns needs one.",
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
