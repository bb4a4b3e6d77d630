export { fixedTypes, type TypeParsers } from "./fixed-types.ts";
