import { quoteName } from "@pgfixed/sql";
import { baseType } from "@pgfixed/sql/internal";
import { byTable, type Column } from "../catalog.ts";
import { select } from "../connection.ts";
import type { PinnedConnection } from "../pinned.ts";

const RANGES = `
  select attrelid::text as "tableOid", attnum::int4 as position, base.is_array as array,
    base.oid = rngmultitypid as multiple
  from pg_attribute join pg_type t on t.oid = atttypid and t.typcategory in ('R', 'A'),
    lateral ${baseType("atttypid")} base join pg_range on base.oid in (rngtypid, rngmultitypid),
    lateral ${baseType("rngsubtype")} bound
  where attrelid = any ($1::oid[]) and bound.oid = 'numeric'::regtype`;

/** Those of some columns that hold ranges over NUMERIC, each with SQL for an array of its bounds. */
export async function numericRanges(
  connection: PinnedConnection,
  columns: readonly Column[],
): Promise<Map<Column, string>> {
  const others = columns.filter(({ type }) => type.kind === "other");
  const oids = `{${byTable(others).map(([{ tableOid }]) => tableOid)}}`;
  type Row = Pick<Column, "tableOid" | "position"> & { array: boolean; multiple: boolean };
  const rows = others.length > 0 ? await select<Row>(connection, RANGES, [oids]) : [];
  return new Map(
    rows.flatMap(({ tableOid, position, array, multiple }) => {
      const column = others.find((it) => it.tableOid === tableOid && it.position === position);
      if (!column) return [];
      const stored = `source.${quoteName(column.name)}`;
      const from = [
        `${array ? `unnest(${stored})` : `(select ${stored})`} a (item)`,
        `lateral ${multiple ? "unnest(a.item)" : "(select a.item)"} b (span)`,
        "unnest(array[lower(b.span)::numeric, upper(b.span)::numeric]) c (bound)",
      ];
      return [[column, `array(select c.bound from ${from.join(", ")})`]];
    }),
  );
}
