// Edits to SQL that Postgres itself printed, which is regular: key words in capitals, names in
// lower case or quoted, no comments, and every operation in parentheses.

const STRING = "'(?:[^']|'')*'";
const NAME = String.raw`(?:"(?:[^"]|"")*"|\w+)`;

/** Replaces each unqualified mention of a column. `name` is as `quote_ident` gives it. */
export function replaceColumn(
  sql: string,
  name: string,
  replacement: (after: string) => string,
): string {
  return sql.replace(new RegExp(`${STRING}|${NAME}`, "g"), (token, at: number) => {
    if (token !== name) return token;
    const after = sql.slice(at + token.length);
    const other = /(\.|::|COLLATE )$/.test(sql.slice(0, at)) || /^(\(|\.|=| =>)/.test(after);
    return other ? token : replacement(after);
  });
}

/** Replaces each `schema.relation` that is not used as a type or a function. */
export function replaceRelations(
  sql: string,
  replacement: (relation: string, before: string, after: string) => string,
): string {
  const tokens = new RegExp(`${STRING}|(${NAME}\\.${NAME})|${NAME}`, "g");
  return sql.replace(tokens, (token, relation: string | undefined, at: number) => {
    if (!relation) return token;
    const [before, after] = [sql.slice(0, at), sql.slice(at + token.length)];
    return before.endsWith("::") || after[0] === "(" ? token : replacement(token, before, after);
  });
}

/** Replaces the schema in each qualified name that has it. `spellings` are its name as SQL. */
export function replaceSchema(
  sql: string,
  spellings: readonly string[],
  replacement: string,
): string {
  const tokens = new RegExp(`${STRING}|(${NAME})((?:\\.${NAME})*)`, "g");
  return sql.replace(tokens, (token, first = "", rest = "") =>
    rest && spellings.includes(first) ? replacement + rest : token,
  );
}

/** `text` between dollar quotes that it does not contain. */
export function dollarQuoted(text: string, tag = ""): string {
  let quote = `$${tag}$`;
  for (let n = 1; `${text}$`.includes(quote); n++) quote = `$${tag || "q"}${n}$`;
  return quote + text + quote;
}

/** The statement that runs some PL/pgSQL. */
export function doSql(code: string): string {
  return `do ${dollarQuoted(` ${code} `, "do")}`;
}

/** SQL for a table's `regclass`, with its name outside any string, where `replaceSchema` finds it. */
export function regclassSql(table: string): string {
  return `(select typrelid::regclass from pg_type where oid = pg_typeof(null::${table}))`;
}
