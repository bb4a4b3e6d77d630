// For the other pgfixed packages, which pin this version of sql. Not public: it may change in any
// release.

export { isArrayText, type Nested, parseArrayText, printArrayText } from "./array-text.ts";
export { callersOf } from "./callers.ts";
export { catalogSql, seldom } from "./catalog-sql.ts";
export {
  type ColumnValue,
  decodeRead,
  encodeOperand,
  encodeWrite,
  type NumericColumn,
  naming,
  toOperand,
} from "./column.ts";
export { unfitPattern } from "./exact.ts";
export { MAX_REPEATED, operand, sql } from "./fragment.ts";
export {
  CAST_TO,
  failureMarker,
  isMarker,
  isRemainderMarker,
  markedType,
  redactChecks,
  unfitMarker,
} from "./markers.ts";
export {
  baseType,
  NUMERIC_TYPES_QUERY,
  type NumericTypeRow,
  type ResolvedNumeric,
  resolveNumeric,
  typeSteps,
} from "./numeric-types.ts";
export { quoteLiteral } from "./quoting.ts";
export { isTiePattern } from "./rounding.ts";
export {
  columnCheck,
  columnCheckName,
  parseColumnCheck,
  parseStrictCheck,
  strictCheck,
} from "./strict-domain.ts";
export {
  NUMERIC_ARRAY_OID,
  NUMERIC_OID,
  numericFromTypmod,
  parseNumericType,
  valueScale,
} from "./typmod.ts";
export { findUnreadable, unreadableCell } from "./unreadable-cells.ts";
