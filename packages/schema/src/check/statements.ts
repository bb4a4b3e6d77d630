import { loadParser } from "@pgfixed/guard/internal";
import type { Node } from "libpg-query";
import { readHeader, type ScriptedChange } from "../script-header.ts";
import { blockText, openBlock, unknownCall } from "./procedural.ts";

/** A statement of a migration, or the reason why it cannot be read. */
export type Statement = {
  readonly line: number;
  /** Whether a `-- pgfixed-allow` line stands above it. */
  readonly allowed: boolean;
  /** Its SQL, by which a baseline knows it. */
  readonly text: string;
} & (
  | { readonly node: Node /** Inside a DO block, so it may not run. */; readonly perhaps?: boolean }
  | { readonly scripted: readonly ScriptedChange[] }
  | { readonly opaque: string }
);

const BREAKPOINT = "--> statement-breakpoint";
const DOWN_SECTION = /^--+ *(migrate:down|\+goose down|\+migrate down|down migration) *$/im;
const UP_SECTION = /^--+ *(migrate:up|\+goose up|\+migrate up|up migration)\b/im;
const ALLOW = /^[ \t]*--[ \t]*pgfixed-allow(?![\w-])/m;
const HARMLESS_PSQL = /^\\(set|unset|echo|timing|pset|restrict|unrestrict)\b/;
const EDITED =
  "This block of pgfixed migrate --sql has been edited. Write it anew, and put other SQL beside it.";

/** Splits a file into statements with Postgres's own parser. */
export async function parseStatements(source: string): Promise<Statement[]> {
  const { parse, hasSqlDetails } = await loadParser();
  // drizzle-kit cuts a file at its marker, so a statement before one needs no semicolon.
  let text = `${upSection(source).replaceAll(BREAKPOINT, ";")}\n`;
  const skipped: Statement[] = [];
  for (;;) {
    try {
      const { stmts = [] } = await parse(text);
      return [...skipped, ...(await locate(text, stmts))].sort((a, b) => a.line - b.line);
    } catch (error) {
      if (!hasSqlDetails(error)) throw error;
      const before = [...text].slice(0, error.sqlDetails?.cursorPosition).join("");
      const line = before.split("\n").length;
      const command = /^\\.*/.exec(text.slice(before.length))?.[0];
      if (!command) {
        const opaque = `None of this file was judged, since it does not parse: ${error.message}.${oddSpace(text, line)}`;
        return [{ line, allowed: ALLOW.test(text.split("\n", 1).join()), text, opaque }];
      }
      if (!HARMLESS_PSQL.test(command)) {
        const allowed = ALLOW.test(before.split("\n").at(-2) ?? "");
        const opaque = `The psql command ${command} is not followed.`;
        skipped.push({ line, allowed, text: command, opaque });
      }
      text = before + text.slice(before.length + command.length);
    }
  }
}

// Pasting from a page or a chat brings spaces that Postgres takes for letters.
function oddSpace(text: string, line: number): string {
  const odd = /[\u00a0\u2000-\u200b\u202f]/.test(text.split("\n")[line - 1] ?? "");
  return odd ? " That line has a no-break or other special space. Type a plain one." : "";
}

// The section that undoes a migration does not run with it.
function upSection(text: string): string {
  const down = text.search(DOWN_SECTION);
  return down < 0 || UP_SECTION.test(text.slice(down)) ? text : text.slice(0, down);
}

async function locate(
  text: string,
  parsed: readonly { stmt?: Node; stmt_location?: number; stmt_len?: number }[],
): Promise<Statement[]> {
  // The parser counts bytes.
  const bytes = Buffer.from(text);
  const statements: Statement[] = [];
  let line = 1;
  let end = 0;
  for (const { stmt: node, stmt_location: start = 0, stmt_len: length } of parsed) {
    const gap = bytes.toString("utf8", end, start);
    end = length ? start + length : bytes.length;
    const sql = bytes.toString("utf8", start, end);
    line += gap.split("\n").length - 1;
    const place = { line, allowed: ALLOW.test(gap), text: sql };
    line += sql.split("\n").length - 1;
    if (!node) continue;

    const scripted = "DoStmt" in node ? readHeader(blockText(node)) : undefined;
    if (scripted) {
      statements.push(
        scripted === "edited" ? { ...place, opaque: EDITED } : { ...place, scripted },
      );
      continue;
    }
    const inside = "DoStmt" in node ? await openBlock(sql) : (unknownCall(node) ?? [node]);
    if (typeof inside === "string") statements.push({ ...place, opaque: inside });
    else statements.push(...inside.map((it) => ({ ...place, node: it, perhaps: it !== node })));
  }
  return statements;
}
