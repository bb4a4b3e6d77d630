import { quoteName } from "@pgfixed/sql";
import { quoteLiteral } from "@pgfixed/sql/internal";
import { migrateCommand, tableSql } from "../names.ts";
import type { Change } from "./request.ts";
import type { Session } from "./session.ts";
import { doSql, regclassSql } from "./sql-text.ts";

// A `numeric(19,2)` that was once in cents may hold 19.99, if pgfixed converted it, or 1999.00, if
// an ORM's plain ALTER did. The type cannot tell, so a conversion leaves a mark.

/** The last line of the comment of a column that was converted from minor units. A stored format. */
const MARK = "pgfixed 1: converted from minor units.";

/** The statement that marks the column as converted, keeping its own comment. */
export function markConvertedSql({ column, minorUnits }: Change): string[] {
  if (!minorUnits) return [];
  const mark = quoteLiteral(MARK);
  return [
    doSql(`begin execute (select format('comment on column %s.%I is %L', attrelid::regclass, attname,
    concat_ws(chr(10), nullif(rtrim(replace(col_description(attrelid, attnum), ${mark}, ''), chr(10)), ''), ${mark}))
  ${fromAttribute(column)}); end`),
  ];
}

/**
 * A query for how a column that has the new type is known to be in whole units: by its `mark`, or
 * by its `values`, of which at most half are whole numbers. It gives NULL where neither says so.
 */
export function convertedSql({ column }: Change): string {
  const name = quoteName(column.name);
  const values = `select ${column.type.array ? `unnest(${name})` : name} from ${tableSql(column)}`;
  return `select case when strpos(col_description(attrelid, attnum), ${quoteLiteral(MARK)}) > 0 then 'mark'
    when (select 2 * count(*) filter (where v = trunc(v)) <= count(*)
          from (${values}) stored (v) where v <> 0) then 'values' end
  ${fromAttribute(column)}`;
}

/** The answer to `convertedSql`. */
export function readConverted(session: Session, change: Change): Promise<"mark" | "values" | null> {
  return session.onTable(change.column.tableOid, () => session.value(`(${convertedSql(change)})`));
}

/** What to say of a column that has the new type, and no sign of a conversion. */
export function unconvertedMessage({ column: { label }, to }: Change): string {
  const whole = to.precision === undefined ? 1000 : Math.max(to.precision - (to.scale ?? 0), 1);
  return (
    `${label} has the new type, but pgfixed has no record of dividing it, and most of its values ` +
    "are whole numbers. A plain ALTER leaves 1999 cents as 1999.00. If they are still minor units, " +
    `run ${migrateCommand(label, `numeric(${whole},0)`, "--apply")}, and then pgfixed migrate ` +
    "with --minor-units and --apply. If they are whole units, say so in the column's comment, by " +
    `the line: ${MARK}`
  );
}

function fromAttribute(column: Change["column"]): string {
  const table = regclassSql(tableSql(column));
  return `from pg_attribute where attrelid = ${table} and attname = ${quoteLiteral(column.name)}`;
}
