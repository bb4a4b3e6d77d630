// For the other pgfixed packages, which pin this version of sql. Not public: it may change in any
// release.

export { isArrayText, type Nested, parseArrayText, printArrayText } from "./array-text.ts";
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
export { type Formula, provesFit, uncheckedWrite } from "./formula.ts";
export { refuseMixedFloats, type Syntax, type Traits } from "./mixed-floats.ts";
export {
  NUMERIC_TYPES_QUERY,
  type NumericTypeRow,
  type ResolvedNumeric,
  resolveNumeric,
} from "./numeric-types.ts";
export { computes, refuseRounded } from "./operand-text.ts";
export { quoteLiteral } from "./quoting.ts";
export {
  CHOOSING_CLAUSE,
  clauseOf,
  FLOAT_TYPE,
  INEXACT_FUNCTION,
  NAMED_ROUNDING,
} from "./rounding-words.ts";
export { NO_FLOAT } from "./server-error.ts";
export { parseStrictCheck, strictCheck } from "./strict-domain.ts";
export {
  NUMERIC_ARRAY_OID,
  NUMERIC_OID,
  numericFromTypmod,
  parseNumericType,
  valueScale,
} from "./typmod.ts";
