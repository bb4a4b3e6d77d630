import { numeric } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import { parseNumericType } from "@pgfixed/sql/internal";
import type { DeclaredColumn } from "./declared.ts";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const TOKEN = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, "g");
const NOTE = /^\/\/\/\s*@pgfixed\b(.*)/;
const BLOCK = /^\s*(?:model|view)\s+([^\s{]+)\s*\{([^}]*)(\}?)/gm;
const FIELD = /^\s*([^\s@]+)\s+(Decimal|Float|Int|BigInt|String)(\[\]|\?)?(\s.*)?$/;

/**
 * The scalar fields of one file of a Prisma schema. Prisma's own parser is not used, since this has
 * to work where Prisma's command is not installed, as in a production image.
 */
export function prismaColumns(source: string, file: string): DeclaredColumn[] {
  // Strings are set aside first, so that what they hold is never taken for syntax.
  const strings: string[] = [];
  const text = source.replace(TOKEN, (token) => {
    if (token[0] === '"') return `"${strings.push(token) - 1}"`;
    const stated = parseNumericType(NOTE.exec(token)?.[1]?.trim() ?? "");
    return stated ? ` @pgfixed("${strings.push(JSON.stringify(stated.sql)) - 1}") ` : " ";
  });
  const argument = (where: string, attribute: string): string | undefined => {
    const index = new RegExp(String.raw`(?<!@)${attribute}\(\s*(?:\w+\s*:\s*)?"(\d+)"`).exec(
      where,
    )?.[1];
    return index && JSON.parse(strings[Number(index)] as string);
  };

  return [...text.matchAll(BLOCK)].flatMap(([, model = "", body = "", closed]) => {
    if (!closed || body.includes("{")) {
      fail("INVALID_ARGUMENT", `${model} in ${file} has no closing brace. Run prisma validate.`);
    }
    const table = { schema: argument(body, "@@schema"), table: argument(body, "@@map") ?? model };
    // A note on a line of its own belongs to the field below it.
    const lines = body.replace(/^\s*(@pgfixed\("\d+"\))\s*(.*)/gm, "$2 $1").split("\n");
    return lines.flatMap((line) => {
      const [, field, scalar = "", modifier, attributes = ""] = FIELD.exec(line) ?? [];
      if (field === undefined) return [];
      const name = argument(attributes, "@map") ?? field;
      const native = typeOf(scalar, attributes);
      const migratesTo = typeof native === "string" ? undefined : native;
      const stated = migratesTo && parseNumericType(argument(attributes, "@pgfixed") ?? "");
      return { ...table, name, type: stated ?? native, migratesTo, array: modifier === "[]" };
    });
  });
}

function typeOf(scalar: string, attributes: string): DeclaredColumn["type"] {
  if (scalar !== "Decimal") return scalar;
  const [, native, modifiers = ""] =
    /@[\w-]+\.(Decimal|Money)\b(\([^)]+\))?/.exec(attributes) ?? [];
  if (native === "Money") return "money";
  return native ? (parseNumericType(native + modifiers) ?? native + modifiers) : numeric(65, 30);
}
