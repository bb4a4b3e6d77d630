// Drizzle tells a column's encoder neither the statement nor the database that it works for. Both
// compiling and filling in placeholders are synchronous, so the encoder finds them here instead.
import { FixedError } from "@pgfixed/core";
import { sharedState } from "@pgfixed/core/internal";
import {
  encodeOperand,
  encodeWrite,
  type NumericColumn,
  printArrayText,
} from "@pgfixed/sql/internal";
import type { Table } from "drizzle-orm";

/** A value that a builder writes, and that only the engine can judge. */
export interface ComputedWrite {
  readonly table: Table;
  /** Whether it is for a Fixed column, rather than for a float or a money one. */
  readonly isFixed: boolean;
}

interface Recording {
  /** What a column's own encoder takes its values for. A builder's writes have other encoders. */
  readonly role: "operands" | "writes";
  readonly refusals: FixedError[];
  readonly computed: ComputedWrite[];
}

const state = sharedState("drizzle.recording", () => ({
  current: undefined as Recording | undefined,
}));

/** Runs `work`, and gives the refusals of the encoders in it rather than letting them throw. */
export function recording<T>(role: Recording["role"], work: () => T): Recording & { result: T } {
  const before = state.current;
  const current = { role, refusals: [], computed: [], result: undefined as T };
  state.current = current;
  try {
    current.result = work();
    return current;
  } finally {
    state.current = before;
  }
}

export function noteComputed(write: ComputedWrite): void {
  state.current?.computed.push(write);
}

/** The text for a value that is written to `column`. */
export function encodeCell(value: unknown, column: NumericColumn): unknown {
  try {
    return encodeWrite(value, column);
  } catch (error) {
    return recorded(error, value);
  }
}

/** The text for a value that is given to `column` itself: a write, unless it is known not to be. */
export function encodeForColumn(value: unknown, column: NumericColumn): unknown {
  if (state.current?.role !== "operands") return encodeCell(value, column);
  try {
    return encodeOperand(value, column.name);
  } catch (error) {
    return recorded(error, value);
  }
}

/** Notes a refusal, and gives the value as Drizzle's `numeric()` would send it in a trial run. */
function recorded(error: unknown, value: unknown): unknown {
  if (!state.current || !(error instanceof FixedError)) throw error;
  state.current.refusals.push(error);
  return Array.isArray(value) ? printArrayText(value, String) : String(value);
}
