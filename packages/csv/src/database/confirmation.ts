import { type Fixed, FixedError, fixed } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import { catalogSql } from "@pgfixed/sql/internal";
import { type Session, select } from "./session.ts";
import type { Table } from "./table.ts";

const OUT_OF_RANGE = "22003";
const OWN_ROWS = catalogSql`where xmin = pg_current_xact_id()::xid`;

/** Throws unless the table gained `rows` rows whose amounts add up to `totals`. */
export type Confirm = (rows: number, totals: readonly Fixed[]) => Promise<void>;

/**
 * Prepares to confirm an import. The rows that this transaction wrote are summed, so other writers
 * do not disturb the result. A view or a foreign table cannot tell which those are, and a trigger
 * may rewrite older rows, so there the growth of the whole table counts as well.
 */
export async function prepareConfirmation(
  session: Session,
  table: Table,
  amounts: readonly string[],
): Promise<Confirm> {
  const indirect = table.triggers || !table.local;
  async function measure(filter: string): Promise<Fixed[]> {
    const sums = amounts.map((name) => {
      const amount = `${quoteName(name)}::numeric`;
      // A NaN or an infinity in an older row would swallow the sum.
      const finite = indirect ? catalogSql`filter (where abs(${amount}) < 'infinity')` : "";
      return catalogSql`coalesce(sum(${amount}) ${finite}, 0)`;
    });
    const [row] = await select<{ figures: string }>(
      session,
      catalogSql`select array_to_string(array[count(*)${sums.map((sum) => `, ${sum}`).join("")}], ' ') as figures
       from ${table.sql} ${filter}`,
    ).catch((cause: { code?: string }) => {
      if (cause.code !== OUT_OF_RANGE) throw cause;
      const columns = amounts.map((name) => `${table.name}.${name}`).join(" or ");
      const message =
        `The total of ${columns} in the database grows past the largest numeric, so the import ` +
        "cannot be confirmed. Nothing was stored.";
      throw new FixedError("LIMIT_EXCEEDED", message, { cause });
    });
    return (row?.figures ?? "").split(" ").map((text) => fixed(text));
  }

  const before = indirect ? await measure("") : undefined;
  return async (rows, totals) => {
    const expected = [fixed(rows), ...totals];
    const firstDifference = (found: Fixed[]): number =>
      expected.findIndex((figure, at) => !figure.eq(found[at] as Fixed));
    // Deferred triggers would otherwise run after the sums.
    await session.query("set constraints all immediate");
    let found = table.local ? await measure(OWN_ROWS) : undefined;
    if (before && (!found || firstDifference(found) >= 0)) {
      found = (await measure("")).map((figure, at) => figure.sub(before[at] as Fixed));
    }
    const at = firstDifference(found as Fixed[]);
    if (at < 0) return;
    const column = at === 0 ? undefined : `${table.name}.${amounts[at - 1]}`;
    const subject = column ? `The total for ${column}` : "The count of rows";
    throw new FixedError(
      "UNCONFIRMED_IMPORT",
      `${subject} is ${expected[at]} in the file, but ${found?.[at]} in the database, so nothing ` +
        "was stored. Does a trigger change, drop or move the rows?",
      { column },
    );
  };
}
