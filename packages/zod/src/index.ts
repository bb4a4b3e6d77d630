// Zod schemas whose output is an exact `Fixed`.
//
// `fixedSchema` turns a column type, `numeric(p, s)`, into a schema. The type decides what fits and
// supplies the JSON Schema; this package only translates. `fixedRefinements` makes one such schema
// for each Fixed column of a Drizzle table, in the form that drizzle-zod takes. Start in
// fixed-schema.ts.

export { type FixedRefinements, fixedRefinements } from "./fixed-refinements.ts";
export { type FixedSchema, type FixedSchemaOptions, fixedSchema } from "./fixed-schema.ts";
