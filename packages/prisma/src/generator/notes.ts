// The `/// @pgfixed` notes of a schema. One that cannot be read is an error, since passing over it
// would leave a field unchecked that its author believes to be checked.
import type { Numeric } from "@pgfixed/core";
import { parseNumericType } from "@pgfixed/sql/internal";
import type { DMMF, GeneratorOptions } from "@prisma/generator-helper";

/** `@pgfixed` alone, `@pgfixed ignore`, or `@pgfixed numeric(5,-2)`. */
export type Note = "marked" | "ignore" | Numeric;

// Prose may name a package, as in "@pgfixed/prisma".
const MENTION = /@pgfixed(?!\/)/i;

/** The note of a model, which holds for each of its fields that has none. */
export function noteOfModel({ name, documentation }: DMMF.Model): Note | undefined {
  const line = lineOf(name, documentation);
  const note = line === undefined ? undefined : read(line);
  if (line === undefined || typeof note === "string") return note;
  refuse(name, line, 'On a model, the note is "/// @pgfixed" or "/// @pgfixed ignore".');
}

/** The note of the field that `name` calls `Model.field`. */
export function noteOfField(field: DMMF.Field, name: string): Note | undefined {
  const line = lineOf(name, field.documentation);
  if (line === undefined) return undefined;
  const note = read(line);
  const isNumeric = field.type === "Decimal" && field.nativeType?.[0] !== "Money";
  if (note === "ignore" || (note && isNumeric)) return note;
  refuse(
    name,
    line,
    "That note goes on a Decimal field that is not @db.Money. It has a line of its own, and " +
      'takes nothing, "ignore", or a type such as "numeric(5,-2)".',
  );
}

/** Refuses a note that Prisma passes on to no model or field. */
export function refuseStrayNotes({ datamodel, dmmf }: GeneratorOptions): void {
  for (const { name, documentation } of dmmf.datamodel.enums) {
    const line = lineOf(name, documentation);
    if (line !== undefined) refuse(name, line, "That note goes on a model or a Decimal field.");
  }
  for (const line of datamodel.split("\n")) {
    const comment = /\/\/.*/.exec(line.replace(/"(?:[^"\\]|\\.)*"/g, '""'))?.[0];
    if (comment && /^\/\/\s*@pgfixed(?!\/)/i.test(comment)) {
      throw new Error(`The schema has "${comment}", which Prisma drops. Write three slashes.`);
    }
  }
}

function lineOf(name: string, documentation = ""): string | undefined {
  const [line, second] = documentation.split("\n").filter((each) => MENTION.test(each));
  if (second !== undefined) refuse(name, second.trim(), "It can have only one such note.");
  return line?.trim();
}

function read(line: string): Note | undefined {
  if (line === "@pgfixed") return "marked";
  const words = /^@pgfixed\s+(.*)$/.exec(line)?.[1];
  return words === "ignore" ? words : parseNumericType(words ?? "");
}

function refuse(name: string, line: string, rule: string): never {
  throw new Error(`${name} has "/// ${line}". ${rule}`);
}
