import { type BoundedNumeric, Fixed, fixed, type Operand, type RoundingMode } from "@pgfixed/core";
import { abridge, checkScale, describe, fail, type Units, units } from "@pgfixed/core/internal";
import { checkVector, type Grid, generate, isGrid } from "./grid.ts";
import { checkShape, type Shape, showShape, sizeOf } from "./shape.ts";
import { gather } from "./shaping.ts";
import { MAX_WORDS } from "./store.ts";

/**
 * What `range` and `fullRange` need of a Q format. Every format of `@pgfixed/binary` is one.
 *
 * ```ts
 * const format: BinaryFormat<4> = { signed: true, bits: 8, fractionBits: 4 };
 * ```
 */
export interface BinaryFormat<F extends number = number> {
  readonly signed: boolean;
  readonly bits: number;
  readonly fractionBits: F;
}

/**
 * Which axis each vector of a `meshgrid` runs along.
 *
 * ```ts
 * FixedArray.meshgrid(FixedArray.arange(2), FixedArray.arange(3), { indexing: "ij" });
 * ```
 */
export interface MeshOptions {
  /** `"ij"` keeps the vectors' order. `"xy"`, the default, swaps the first two, as a plot does. */
  readonly indexing: "xy" | "ij";
}

/** More than any Q format has. */
const MAX_BITS = 500_000;

export function full(shape: Shape, value: Operand, scale?: number, mode?: RoundingMode): Grid {
  const filler = fixed(value, scale as number, mode);
  return generate(shape, filler.scale, () => filler._units);
}

export function eye(shape: Shape, scale: number, diagonal: number): Grid {
  const lengths = checkShape(shape);
  const [rows, columns = rows] = lengths;
  if (rows === undefined || columns === undefined || lengths.length > 2) {
    fail("INVALID_ARGUMENT", `eye takes a size or [rows, columns], not ${showShape(lengths)}.`);
  }
  if (!Number.isInteger(diagonal)) {
    fail("INVALID_ARGUMENT", `A diagonal is an integer, not ${describe(diagonal)}.`);
  }
  const one = units.pow10(checkScale(scale));
  return generate([rows, columns], scale, (offset) =>
    (offset % columns) - Math.floor(offset / columns) === diagonal ? one : 0,
  );
}

export function arange(start: Operand, stop: Operand, step: Operand): Grid {
  const span = fixed(stop).sub(start);
  const scale = Math.max(span.scale, fixed(step).scale);
  const stride = fixed(step, scale);
  if (stride.isZero()) fail("INVALID_ARGUMENT", "arange needs a step other than zero.");
  const count = Fixed.max(span.div(stride, 0, "ceil"), 0).units;
  return progression(fixed(start, scale)._units, stride._units, count, scale);
}

/** The values of a type: all of them, or those from one bound up to but not including another. */
export function range(type: BoundedNumeric | BinaryFormat, bounds?: [Fixed, Fixed]): Grid {
  const { step, least, past } = ladderOf(type);
  const rung = (bound: Fixed): bigint => bound.div(step, 0, "ceil").clamp(least, past).units;
  const [first, end] = bounds ? [rung(bounds[0]), rung(bounds[1])] : [least, past];
  const count = end > first ? end - first : 0n;
  return progression(units.compact(first * step.units), step._units, count, step.scale);
}

// A type's values are its step times each integer from `least` up to but not including `past`.
function ladderOf(type: BoundedNumeric | BinaryFormat): {
  step: Fixed;
  least: bigint;
  past: bigint;
} {
  if (isBinaryFormat(type)) {
    const { signed, bits, fractionBits } = type;
    if (bits > MAX_BITS) tooLong(`2^${bits}`);
    // One step is 2^-n, which is 5^n units at scale n.
    const step = Fixed.fromUnits(5n ** BigInt(checkScale(fractionBits)), fractionBits);
    const past = 1n << BigInt(signed ? bits - 1 : bits);
    return { step, least: signed ? -past : 0n, past };
  }
  if (!Fixed.isFixed(type?.step)) {
    fail("INVALID_ARGUMENT", "A range takes a numeric(p,s) that has a precision, or a Q format.");
  }
  const past = units.bigPow10(type.precision);
  return { step: type.step, least: 1n - past, past };
}

export function meshgrid(args: readonly unknown[]): Grid[] {
  const last = args.at(-1);
  const hasOptions = !isGrid(last) && "indexing" in Object(last);
  const { indexing } = hasOptions ? (last as MeshOptions) : { indexing: "xy" };
  if (indexing !== "xy" && indexing !== "ij") {
    fail("INVALID_ARGUMENT", `indexing is "xy" or "ij", not ${describe(indexing)}.`);
  }
  const vectors = (hasOptions ? args.slice(0, -1) : args).map((v) => checkVector("meshgrid", v));
  const order = [...vectors.keys()];
  if (indexing === "xy" && order.length > 1) order.splice(0, 2, 1, 0);
  const shape = order.map((index) => sizeOf((vectors[index] as Grid).shape));
  return vectors.map((vector, index) => {
    const strides = order.map((along) => (along === index ? 1 : 0));
    return gather(vector, shape, strides);
  });
}

function isBinaryFormat(type: unknown): type is BinaryFormat {
  const { signed, bits } = Object(type) as BinaryFormat;
  return typeof signed === "boolean" && Number.isInteger(bits) && bits > 0;
}

function progression(first: Units, step: Units, count: Units, scale: number): Grid {
  if (count > MAX_WORDS) tooLong(abridge(`${count}`));
  return generate(Number(count), scale, (index) => units.add(first, units.multiply(index, step)));
}

function tooLong(count: string): never {
  fail("LIMIT_EXCEEDED", `This range has ${count} values, and an array has at most ${MAX_WORDS}.`);
}
