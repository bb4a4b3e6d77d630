import type { Session } from "./session.ts";
import { SHADOW } from "./state.ts";
import type { Table } from "./tables.ts";

// The online route leaves the column last in its table. SQL that matches columns by their order,
// such as `insert into archive select * from entry`, then puts amounts in the wrong ones, with no
// error. Postgres keeps a function's body as text, so this goes by patterns, and in doubt says yes.

interface Routine {
  readonly label: string;
  readonly source: string;
  /** The triggers that run it on the table or a partition. */
  readonly triggers: readonly string[];
  /** The arguments that any trigger gives it, which may name a table. */
  readonly arguments: string;
  readonly isTrigger: boolean;
  readonly takesRow: boolean;
  readonly givesRow: boolean;
}

const ROUTINES = `
  with row_type as (
    select unnest(array[t.oid, t.typarray]) as oid from pg_type t where t.typrelid = any ($1::oid[]))
  select case f.prokind when 'p' then 'procedure ' else 'function ' end || f.oid::regprocedure as label,
    f.prosrc as source, f.prorettype = 'trigger'::regtype as "isTrigger",
    array(select format('trigger %I on %s', tgname, tgrelid::regclass) from pg_trigger
      where tgfoid = f.oid and tgrelid = any ($1::oid[]) and tgparentid = 0 order by 1) as triggers,
    array_to_string(array(select replace(encode(tgargs, 'escape'), '\\000', ' ')
      from pg_trigger where tgfoid = f.oid), ' ') as arguments,
    f.proargtypes::oid[] && array(select oid from row_type) as "takesRow",
    array(select oid from row_type) && (f.prorettype || array(
      select type from unnest(f.proallargtypes, f.proargmodes) a (type, mode) where mode <> 'i')) as "givesRow"
  from pg_proc f join pg_language l on l.oid = f.prolang
  where l.lanname not in ('c', 'internal') and f.oid >= 16384 and f.proname !~ '${SHADOW}_'
    and (not exists (select from pg_depend where (classid, objid, deptype) = (f.tableoid, f.oid, 'e'))
      or f.oid in (select tgfoid from pg_trigger where tgrelid = any ($1::oid[])))
  order by 1`;

// Uses of a whole row that go by name, or that compare two rows of one table.
const BY_NAME = new RegExp(
  [
    String.raw`\b(count|to_jsonb?|row_to_json|jsonb?_agg|hstore)\s*\(\s*(\w+\.\*|\*|new|old)\s*\)`,
    String.raw`\bexists\s*\(\s*select\s+\*|\bperform\s+\*`,
    String.raw`(row\s*)?\(?\b(new|old)(\.\*)?\)?\s*(is\s+(not\s+)?distinct\s+from|=|<>|!=)\s*(row\s*)?\(?(new|old)\b(\.\*)?(?!\.)`,
    String.raw`\breturn\s+(new|old|coalesce\s*\(\s*(new|old)\s*,\s*(new|old)\s*\))\s*;`,
    String.raw`\b(new|old)\s+is\s+(not\s+)?null`,
  ].join("|"),
  "gi",
);

const SPREAD = /\.\s*\*|(\b(select|distinct|all|returning)|,)\s*\*|\)\s*\*\s*from\b/i;
const WHOLE_TRIGGER_ROW = /(?<![\w$.'"])(new|old)(?![\w$'"]|\s*\.)/i;
const DYNAMIC = /\bexecute\b.*(%(\d+\$)?[Is]|\|\|)|(%(\d+\$)?[Is]|\|\|).*\bexecute\b/is;
// Where a table's name is put in at run time: `%I`, or the end of a string before `||`.
const ANY_TABLE = String.raw`(?:%(?:\d+\$)?[Is](?:\.%(?:\d+\$)?[Is])?|'\s*\|\|[^']*(?:'\.'[^']*)?'?)`;

/** The functions and procedures that may use the table's columns by position. */
export async function readPositional(
  session: Session,
  tables: readonly Table[],
): Promise<string[]> {
  const routines = await session.records<Routine>(ROUTINES, [tables.map(({ oid }) => oid)]);
  const names = tables.map(({ bareName }) => bareName.replace(/^"|"$/g, ""));
  const name = String.raw`(?<![\w$])"?(?:${names.map(escapeRegExp).join("|")})"?(?![\w$])`;
  const [mentions, named, dynamic] = [new RegExp(name, "i"), listless(name), listless(ANY_TABLE)];

  const byPosition = (routine: Routine): boolean => {
    const code = routine.source.replace(/'[^']*'|--[^\n]*|\/\*.*?\*\//gs, (it) =>
      it[0] === "'" ? it : " ",
    );
    const rest = code.replace(BY_NAME, " ");
    const onTable = routine.triggers.length > 0;
    const builds =
      DYNAMIC.test(code) && (!routine.isTrigger || onTable || mentions.test(routine.arguments));
    if (routine.givesRow || named.test(rest) || (builds && dynamic.test(rest))) return true;
    if (onTable && WHOLE_TRIGGER_ROW.test(rest)) return true;
    return (onTable || builds || routine.takesRow || mentions.test(code)) && SPREAD.test(rest);
  };
  return routines
    .filter(byPosition)
    .map(({ label, triggers }) =>
      triggers.length > 0 ? `${triggers.join(", ")} (${label})` : label,
    );
}

// Matches a use of the table that takes its columns in their order, with no `*` to show for it.
function listless(name: string): RegExp {
  const table = String.raw`(?:(?:\w+|"[^"]+")\.)?${name}`;
  const rows = String.raw`(?:\(\s*)*(?:values|select|table|with)\b|overriding\b`;
  return new RegExp(
    [
      String.raw`\binsert\s+into\s+${table}(?:\s+as\s+\w+)?\s*(?:${rows})`,
      String.raw`\bmerge\s+into\s+${table}[^;]*\binsert\s+(?:${rows})`,
      String.raw`\bcopy\s+${table}\s*(?:from|to)\b`,
      // `table entry` as a query, and not after `alter`, `lock` and the like.
      String.raw`(?<!\b(?:alter|create|drop|lock|truncate|temp|temporary|unlogged|on|foreign|if)\s+)\btable\s+(?:only\s+)?${table}\s*(?:[;)]|$|union|order|limit|returning|on\b)`,
      // A value of the table's row type, which is filled from a list.
      String.raw`${table}\s*%\s*rowtype|::\s*${table}|\bas\s+${table}\s*\)`,
      String.raw`(?:\bdeclare|;)\s*(?!(?:return|truncate|lock|analyze|close|execute)\b)\w+\s+${table}(?:\[\])?\s*(?:;|:?=|default\b)`,
      // `from entry as e (a, b)` names the columns in their order.
      String.raw`\b(?:from|join)\s+${table}\s+(?:as\s+)?(?!(?:where|on|using|join|union|except|intersect|window|limit|offset|having|returning|loop|then)\b)\w+\s*\(`,
    ].join("|"),
    "i",
  );
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
