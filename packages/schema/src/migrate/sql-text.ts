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
