// Notes that cannot be read. Prisma passes a generator each `///` comment as `documentation`.
import { expect, test } from "vitest";
import { noteOfField, noteOfModel, refuseStrayNotes } from "../src/generator/notes.ts";

const stray = (datamodel, enums = []) =>
  refuseStrayNotes({ datamodel, dmmf: { datamodel: { enums } } });

test.each([
  "@pgfixed: ignore",
  "@PgFixed ignore",
  "@pgfixed ignored",
  "@pgfixed(ignore)",
  "@pgfixed ignore, for now",
  "The fee. @pgfixed ignore",
  "@pgfixed ignore\n@pgfixed numeric(19,2)",
  "@pgfixed float8",
])("%j is an error on a field and on a model", (documentation) => {
  expect(() => noteOfField({ type: "Decimal", documentation }, "A.b")).toThrow(
    /^A\.b has "\/\/\/ /,
  );
  expect(() => noteOfModel({ name: "A", documentation })).toThrow(/^A has "\/\/\/ /);
});

test("a note in the wrong place is an error", () => {
  expect(() => noteOfField({ type: "Float", documentation: "@pgfixed" }, "A.b")).toThrow("Decimal");
  const typed = { name: "A", documentation: "@pgfixed numeric(19,2)" };
  expect(() => noteOfModel(typed)).toThrow("On a model");
  expect(() => stray("", [{ name: "Kind", documentation: "@pgfixed" }])).toThrow("Kind has");
});

test("a note with two slashes is an error, but not inside a string", () => {
  expect(() => stray("amount Decimal // @pgfixed ignore")).toThrow("Write three slashes");
  expect(() => stray('a String @default("// @pgfixed") /// @pgfixed ignore')).not.toThrow();
  expect(() => stray("// @pgfixed/prisma reads this file")).not.toThrow();
});
