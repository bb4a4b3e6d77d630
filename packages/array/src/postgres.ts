import type { Fixed, RoundingMode } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import { decodeRead, parseArrayText, printArrayText } from "@pgfixed/sql/internal";
import { type Grid, toValue } from "./grid.ts";
import { fromNested } from "./nested.ts";
import { printNested } from "./text.ts";

/** A grid from a `numeric[]` as a driver gave it. A JS number has been a float, so is refused. */
export function fromPostgres(raw: unknown, scale: number, mode?: RoundingMode): Grid {
  const lists = typeof raw === "string" ? parseArrayText(raw, String) : raw;
  return fromNested(lists, scale, mode, (item): Fixed => toValue(decodeRead(item)));
}

/** The text of a Postgres array. Postgres has one empty array, whatever the shape. */
export function toPostgres(grid: Grid): string {
  if (grid.shape.length === 0) {
    fail("INVALID_ARGUMENT", "This array has no axis. Send its one value, at(), or use ravel().");
  }
  // sql knows how deep Postgres goes, and refuses a list that starts any deeper.
  printArrayText([], String, grid.shape.length);
  return printNested(grid, "{", ",", "}");
}
