// For the other pgfixed packages, which pin this version of guard. Not public: it may change in any
// release.

export { type Analysis, analyse, type Computed, type Verdict } from "./analysis.ts";
export {
  type Catalog,
  declaredCatalog,
  type QualifiedName,
  type SqlType,
  type Table,
  type TableColumn,
} from "./catalog/catalog.ts";
export { type Role, roleOf } from "./catalog/functions.ts";
export { declaredType, type Kind, kindOf, typeNamed } from "./catalog/types.ts";
export { BoundedCache } from "./connection/bounded-cache.ts";
export { hash } from "./connection/known-text.ts";
export { ABORT } from "./connection/server-errors.ts";
export {
  type DescribedQuery,
  type Description,
  describeExpression,
  describeQuery,
  risksOf,
} from "./describe.ts";
export type { Risk } from "./judgement.ts";
export { type OperandOptions, type ReadOperand, readOperand } from "./operand.ts";
export {
  type Derivation,
  derivationOf,
  readExpression,
  readOutputs,
  readSource,
} from "./results.ts";
export { type Change, piecesOf } from "./rewrite/render.ts";
export { loadParser } from "./syntax/load-postgres-parser.ts";
export type { Expression, Query, Span } from "./syntax/nodes.ts";
export { readAnyScript, readScript, type Script, unreadable } from "./syntax/script.ts";
