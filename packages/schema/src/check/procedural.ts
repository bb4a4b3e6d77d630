import { loadParser } from "@pgfixed/guard/internal";
import type { DefElem, FuncCall, Node } from "libpg-query";
import { descendants, nameParts } from "./syntax.ts";

// Built-in functions that migrations call for their result, or to set a sequence or a lock.
const HARMLESS_FUNCTION = new RegExp(
  "^(pg_\\w+|to_reg\\w+|has_\\w+_privilege|current_\\w+|setval|nextval|currval|set_config|now|" +
    "count|sum|min|max|avg|abs|round|trunc|lower|upper|length|format|format_type|version|" +
    "concat|concat_ws|md5|replace|quote_\\w+|string_agg|array_agg|gen_random_uuid|generate_series)$",
);

/** Why a statement that runs code of the user's cannot be judged, if it is one. */
export function unknownCall(node: Node): string | undefined {
  if ("ExecuteStmt" in node) return "It executes a prepared statement, which is not followed.";
  if (!("SelectStmt" in node || "CallStmt" in node)) return undefined;
  const calls =
    "CallStmt" in node ? [node.CallStmt.funccall] : descendants<FuncCall>(node, "FuncCall");
  const name = [...calls]
    .map((call) => nameParts(call?.funcname).join("."))
    .find((text) => !HARMLESS_FUNCTION.test(text));
  return name && `It calls ${name}(), which could change any table.`;
}

/** The code of a DO block, from between its quotes. */
export function blockText(node: Node): string {
  const code = [...descendants<DefElem>(node, "DefElem")].find(({ defname }) => defname === "as");
  return code?.arg && "String" in code.arg ? (code.arg.String.sval ?? "") : "";
}

/** The SQL statements in a DO block, or the reason why they cannot be known. */
export async function openBlock(sql: string): Promise<Node[] | string> {
  const { parse, parsePlPgSQL } = await loadParser();
  const unreadable = "This DO block is not PL/pgSQL that can be read without running it.";
  const block = await parsePlPgSQL(sql).catch(() => undefined);
  if (!block || descendants(block, "PLpgSQL_stmt_block").next().done) return unreadable;
  if (/"(PLpgSQL_stmt_dyn\w+|dynquery)":/.test(JSON.stringify(block))) {
    return "This DO block builds its SQL as it runs.";
  }
  const nodes: Node[] = [];
  type Expression = { query: string; parseMode?: number };
  for (const { query, parseMode = 0 } of descendants<Expression>(block, "PLpgSQL_expr")) {
    // Mode 0 is a statement, 2 an expression, and those above are assignments.
    const text =
      parseMode === 0 ? query : `select ${parseMode > 2 ? query.replace(/^[^=]*=/, "") : query}`;
    const node = (await parse(text).catch(() => undefined))?.stmts?.[0]?.stmt;
    if (!node || "DoStmt" in node) return unreadable;
    const reason = unknownCall(node);
    if (reason) return reason;
    nodes.push(node);
  }
  return nodes;
}
