// Asks a live database what the analyser wants to know. A question is a string, so that it can be
// the key of a cache, and many go in one round trip.
import { FixedError } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import { parseColumnCheck, parseNumericType, resolveNumeric } from "@pgfixed/sql/internal";
import { blankQuoted } from "../connection/blank-quoted.ts";
import type { Catalog, QualifiedName, SqlType, TableColumn } from "./catalog.ts";
import {
  ANSWERS,
  type AnswerRow,
  type ColumnRow,
  CURRENT_NAMES,
  type CurrentNames,
  currentTypes,
  type TypeRow,
} from "./queries.ts";

/**
 * Runs SQL on the connection that is being guarded, past the guard, and gives the one value of its
 * one row.
 */
export type CatalogQuery = (text: string, values: string[]) => PromiseLike<string>;

/** What the catalog says of a table, a type, the functions of a name or a prepared statement. */
export interface Answer {
  /** The same for two answers that say the same, so that connections can share an analysis. */
  readonly signature: string;
  /** A table's name; `undefined` where nothing was found. */
  readonly name: string | undefined;
  /** A table's columns. For a type, a function or a prepared statement, ones that have its types. */
  readonly columns: readonly (TableColumn & { readonly number: number })[];
  /** The SQL of a view or of a prepared statement. */
  readonly source: string | undefined;
  /** Set where an old snapshot may have hidden a part of it, so that it must not be kept. */
  readonly provisional: boolean;
  /** A column whose type is newer than the snapshot, so that nothing is known of it. */
  readonly unknownColumn: string | undefined;
}

export type Subject = "table" | "type" | "function" | "prepared";

/** The built-in types that round an amount, and that a parameter keeps once it is prepared. */
export const LOSSY_TYPES: readonly (string | undefined)[] = ["float4", "float8", "money"];

/** A question, as a cache key. An OID may stand for the name of a table or a type. */
export function question(subject: Subject, name: QualifiedName | number, arity?: number): string {
  if (typeof name === "number") return JSON.stringify([subject, null, null, null, name]);
  const parts = name.schema === undefined ? [name.name] : [name.schema, name.name];
  const quoted = subject === "table" || subject === "type" ? parts.map(quoteName).join(".") : null;
  return JSON.stringify([subject, name.name, name.schema ?? null, quoted, null, arity]);
}

/** The analyser's view of some answers. */
export function catalogOf(answer: (question: string) => Answer | undefined): Catalog {
  const typesAt = (name: QualifiedName, arity: number, place: number): SqlType[] | undefined =>
    answer(question("function", name, arity))?.columns.filter(({ number }) => number === place);
  return {
    table(name) {
      const found = answer(question("table", name));
      if (found?.name === undefined) return undefined;
      if (found.unknownColumn) throw newerThanSnapshot(`${found.name}.${found.unknownColumn}`);
      return { columns: found.columns, definition: found.source };
    },
    type: (name) => answer(question("type", name))?.columns[0],
    returnTypes: (name, arity) => typesAt(name, arity, 0),
    parameterTypes: (name, arity, index) => typesAt(name, arity, index + 1),
    prepared(name) {
      const found = answer(question("prepared", { name }));
      return found && withParameterTypes(name, found);
    },
  };
}

function newerThanSnapshot(column: string): FixedError {
  const message =
    `The type of ${column} was made after this transaction took its snapshot, so the write ` +
    "cannot be checked. Roll back, and run the transaction again.";
  return new FixedError("UNCHECKED_WRITE", message, { column });
}

const PREPARE = /(\bprepare\s+(?:" *"|[^\s("]+))\s*(?:\(.*?\))?\s*\bas\b/gis;

/** A statement keeps the parameter types that it was prepared with, so a float among them is shown. */
function withParameterTypes(name: string, { source, columns }: Answer): string | undefined {
  if (!source || !columns.some(({ base }) => LOSSY_TYPES.includes(base))) return source;
  const types = `(${columns.map((parameter) => parameter.name)}) as`;
  const heads = [...blankQuoted(source).matchAll(PREPARE)];
  if (heads.length === 0) return `prepare ${quoteName(name)}${types} ${source}`;
  return heads.reduceRight(
    (text, { 0: head, 1: named = "", index }) =>
      text.slice(0, index + named.length) + types + text.slice(index + head.length),
    source,
  );
}

/** Puts questions to the catalog in one round trip, or a few if a table has been changing. */
export async function ask(run: CatalogQuery, questions: readonly string[]): Promise<Answer[]> {
  let rows = await answerRows(run, questions);
  // The write would have waited too, and then met the new columns.
  if (rows.some(([, , , changed]) => changed)) rows = await answerRows(run, questions);
  const answers: Answer[] = [];
  for (const row of rows) {
    const [, , , changed, hasSnapshot] = row;
    answers.push(changed && hasSnapshot ? await pastSnapshot(run, changed, row) : toAnswer(row));
  }
  return answers;
}

async function answerRows(run: CatalogQuery, questions: readonly string[]): Promise<AnswerRow[]> {
  return JSON.parse(await run(ANSWERS, [`[${questions.join()}]`]));
}

/**
 * Under `repeatable read` a query of the catalog sees the transaction's snapshot, while a write
 * meets the table as it is now. This finds the columns that the write would.
 */
async function pastSnapshot(run: CatalogQuery, oid: string, seen: AnswerRow): Promise<Answer> {
  const current: CurrentNames | null = JSON.parse(await run(CURRENT_NAMES, [oid]));
  const [name, rowType, names = {}] = current ?? [];
  // Only a view leads to a schema that the role may not use, and it keeps its columns from changing.
  if (!name || !rowType) return { ...toAnswer(seen), provisional: !name };
  // Some drivers parse JSON.
  const plan: unknown = await run(currentTypes(rowType), []);
  const types: string[] = (typeof plan === "string" ? JSON.parse(plan) : plan)[0].Plan.Output ?? [];
  const found = types.length > 0 ? await answerRows(run, types.map(typeQuestion)) : [];
  const columns = Object.entries(names).map(([number, column], index): ColumnRow => {
    const [, , type = null, bounds = null] = found[index]?.[2][0] ?? [];
    return [column, Number(number), type, bounds, null];
  });
  const shapeOf = (all: ColumnRow[]) => JSON.stringify(all.map((c) => toColumn(withoutChecks(c))));
  if (shapeOf(columns) === shapeOf(seen[2])) return toAnswer(seen);
  return { ...toAnswer([name, null, columns, null, true]), provisional: true };
}

function withoutChecks([name, number, type, bounds]: ColumnRow): ColumnRow {
  return [name, number, type, bounds, null];
}

/** The question for a type that a plan prints, such as `NULL::numeric(19,2)[]`. */
function typeQuestion(printed: string): string {
  const sql = printed.replace(/^\(*NULL::| COLLATE .*$/g, "");
  const { precision, scale = 0 } = parseNumericType(sql.replace(/\[\]$/, "")) ?? {};
  const length = /^character(?: varying)?\((\d+)\)/.exec(sql)?.[1];
  const modifier = precision === undefined ? length : (precision << 16) | (scale & 0x7ff);
  const typmod = modifier === undefined ? -1 : Number(modifier) + TYPMOD_OFFSET;
  return JSON.stringify(["type", null, null, sql, null, typmod]);
}

const TYPMOD_OFFSET = 4;
const HAS_LENGTH = ["varchar", "bpchar"];

function toAnswer([name, source, columns]: AnswerRow): Answer {
  return {
    signature: JSON.stringify([name, source, columns]),
    name: name ?? undefined,
    source: source ?? undefined,
    columns: columns.map(toColumn),
    provisional: columns.some(([, , type]) => !type),
    unknownColumn: columns.find(([, , type]) => !type)?.[0],
  };
}

function toColumn([name, number, type, bounds, checks]: ColumnRow): Answer["columns"][number] {
  const column = { name, number, ...(type && toType(type)) };
  if (bounds) return { ...column, bounds: toType(bounds) };
  const checked = checks?.map((check) => parseColumnCheck(check, name)).find(Boolean);
  return checked && !column.strict ? { ...column, numeric: checked, strict: true } : column;
}

function toType([name, typtype, schema, typmod, array, checks]: TypeRow): SqlType {
  if (typtype === "c") return { array, fields: { schema, name } };
  if (schema !== "pg_catalog") return { array };
  if (name === "numeric") {
    const { type, strict } = resolveNumeric({ oid: "", typmod, is_array: array, checks });
    return { array, base: name, numeric: type, strict };
  }
  const length = HAS_LENGTH.includes(name) && typmod >= 0 ? typmod - TYPMOD_OFFSET : undefined;
  return { array, base: name, length };
}
