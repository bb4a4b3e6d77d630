import { resolveNumeric } from "../numeric-types.ts";
import { quoteName } from "../quoting.ts";
import { kindOf } from "./casts.ts";
import type { Catalog, QualifiedName, TableColumn } from "./catalog.ts";

/**
 * Runs SQL with one text parameter on the connection that is being guarded, past the guard, and
 * gives the one text column, `answer`, of its one row.
 *
 * ```ts
 * import type { CatalogQuery } from "@pgfixed/sql/guard";
 * import pg from "pg";
 * declare const client: pg.Client;
 * const ask: CatalogQuery = async (text, values) => (await client.query(text, values)).rows[0].answer;
 * ```
 */
export type CatalogQuery = (text: string, values: [string]) => PromiseLike<string>;

/** What the catalog says of a table, a type, the functions of a name or a prepared statement. */
export interface Answer {
  /** The same for two answers that say the same, so that connections can share an analysis. */
  readonly signature: string;
  /** A table's name; `undefined` where nothing was found. */
  readonly name: string | undefined;
  /** A table's columns. For a type or a function, nameless ones that have its types. */
  readonly columns: readonly (TableColumn & { readonly number: number })[];
  /** The SQL of a view or of a prepared statement. */
  readonly source: string | undefined;
}

export type Subject = "table" | "type" | "function" | "prepared";

/** A question, as a cache key. An OID may stand for the name of a table or a type. */
export function question(subject: Subject, name: QualifiedName | number, arity?: number): string {
  if (typeof name === "number") return JSON.stringify([subject, `${name}`, null, name]);
  const parts = name.schema === undefined ? [name.name] : [name.schema, name.name];
  const quoted = subject === "table" || subject === "type";
  const text = quoted ? parts.map(quoteName).join(".") : name.name;
  return JSON.stringify([subject, text, name.schema ?? null, null, arity]);
}

/** The analyser's view of some answers. */
export function catalogOf(answer: (question: string) => Answer | undefined): Catalog {
  return {
    table(name) {
      const found = answer(question("table", name));
      if (found?.name === undefined) return undefined;
      return { columns: found.columns, definition: found.source };
    },
    type: (name) => answer(question("type", name))?.columns[0],
    returnTypes: (name, arity) => answer(question("function", name, arity))?.columns,
    prepared: (name) => answer(question("prepared", { name }))?.source,
  };
}

// Each step is an index lookup, so the cost does not grow with the catalog. Nothing here raises
// an error for a name that does not exist, which would abort the caller's transaction.
const QUERY = `/* pgfixed */
select pg_catalog.json_agg(pg_catalog.json_build_array(
  case when q.subject = 'table' then (select relname from pg_catalog.pg_class where oid = q.id) end,
  case
    when q.subject = 'prepared' then
      (select statement from pg_catalog.pg_prepared_statements where name = q.name)
    when q.subject = 'table' then pg_catalog.pg_get_viewdef(q.id)
  end,
  array(
    select (
      with recursive chain (id, typmod, is_array, checks, depth) as (
        select c.type, c.typmod, false, '', 0
        union all
        select case when t.typtype = 'd' then t.typbasetype else t.typelem end,
               greatest(typmod, t.typtypmod),
               is_array or t.typtype <> 'd',
               concat_ws(chr(10), (
                 select string_agg(pg_catalog.pg_get_constraintdef(k.oid), chr(10))
                 from pg_catalog.pg_constraint k where k.contypid = t.oid and k.contype = 'c'
               ), checks),
               depth + 1
        from chain, lateral (select * from pg_catalog.pg_type where oid = chain.id limit 1) t
        where t.typtype = 'd' or t.typcategory = 'A'
      )
      select pg_catalog.json_build_array(
        c.name, c.number, t.typname, t.typtype, n.nspname, typmod, is_array, checks)
      from (select * from chain order by depth desc limit 1) base
      join pg_catalog.pg_type t on t.oid = base.id
      join pg_catalog.pg_namespace n on n.oid = t.typnamespace
    )
    from (
      select attname::text, attnum::int, atttypid, atttypmod from pg_catalog.pg_attribute
      where q.subject = 'table' and attrelid = q.id and attnum > 0 and not attisdropped
      union all
      select '', 0, q.id, -1 where q.subject = 'type' and q.id is not null
      union all
      select distinct '', 0, prorettype, -1 from pg_catalog.pg_proc
      where q.subject = 'function' and proname = q.name::name
        and q.arity >= pronargs - pronargdefaults and (q.arity <= pronargs or provariadic <> 0) and case
        when q.schema is null then pg_catalog.pg_function_is_visible(oid)
        else pronamespace = (select oid from pg_catalog.pg_namespace where nspname = q.schema) end
    ) c (name, number, type, typmod)
    order by c.number, c.type
  ),
  -- Where a transaction is changing the table, asking its size waits for that to end.
  case when q.subject = 'table' and exists (
    select from pg_catalog.pg_class where oid = q.id and xmax::text <> '0'
    union all
    select from pg_catalog.pg_attribute where attrelid = q.id and xmax::text <> '0'
  ) then coalesce(pg_catalog.pg_relation_size(q.id, 'init'), 0) >= 0 end
) order by q.position)::text as answer
from (
  select position, item->>0 as subject, item->>1 as name, item->>2 as schema,
    (item->>4)::int as arity, coalesce(
    (item->>3)::oid,
    case item->>0
      when 'table' then pg_catalog.to_regclass(item->>1)::oid
      when 'type' then pg_catalog.to_regtype(item->>1)::oid
    end) as id
  from pg_catalog.json_array_elements($1::text::json) with ordinality items (item, position)
  -- Always true. Without it the planner expects 100 questions, and spends its time on JIT.
  where position * 0 = 0
) q`;

type ColumnRow = [
  name: string,
  number: number,
  type: string,
  typtype: string,
  schema: string,
  typmod: number,
  array: boolean,
  checks: string,
];
type AnswerRow = [
  name: string | null,
  source: string | null,
  columns: (ColumnRow | null)[],
  changing: true | null,
];

/** Puts questions to the catalog in one round trip, or two if a table was being changed. */
export async function ask(run: CatalogQuery, questions: readonly string[]): Promise<Answer[]> {
  const look = async (): Promise<AnswerRow[]> =>
    JSON.parse(await run(QUERY, [`[${questions.join()}]`]));
  const first = await look();
  // The write would have waited too, and then met the new columns.
  const rows = first.some((row) => row[3]) ? await look() : first;
  return rows.map((row) => ({
    signature: JSON.stringify(row.slice(0, 3)),
    name: row[0] ?? undefined,
    source: row[1] ?? undefined,
    columns: row[2].flatMap((column) => (column ? [toColumn(column)] : [])),
  }));
}

function toColumn(row: ColumnRow): Answer["columns"][number] {
  const [name, number, type, typtype, schema, typmod, array, checks] = row;
  if (typtype === "c") return { name, number, array, fields: { schema, name: type } };
  if (schema !== "pg_catalog") return { name, number, array };
  if (type !== "numeric") return { name, number, array, kind: kindOf(type) };
  const resolved = resolveNumeric({ oid: "", typmod, is_array: array, checks });
  return { name, number, array, numeric: resolved.type, strict: resolved.strict };
}
