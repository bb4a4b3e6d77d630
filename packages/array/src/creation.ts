import { type BoundedNumeric, Fixed, fixed, type Operand, type RoundingMode } from "@pgfixed/core";
import { abridge, checkScale, describe, fail, type Units, units } from "@pgfixed/core/internal";
import { checkVector, type Grid, generate, isGrid } from "./grid.ts";
import { checkShape, type Shape, showShape, sizeOf } from "./shape.ts";
import { gather } from "./shaping.ts";
import { MAX_WORDS } from "./store.ts";

/**
 * What `fullRange` needs of a Q format. Every format of `@pgfixed/binary` is one.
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

export function fullRange(type: BoundedNumeric | BinaryFormat): Grid {
  if (isBinaryFormat(type)) {
    const { signed, bits, fractionBits } = type;
    const count = 2 ** bits;
    if (count > MAX_WORDS) tooLong(`2^${bits}`);
    // One step is 2^-n, which is 5^n units at scale n.
    const step = units.compact(5n ** BigInt(checkScale(fractionBits)));
    return progression(units.multiply(signed ? -count / 2 : 0, step), step, count, fractionBits);
  }
  if (!Fixed.isFixed(type?.min)) {
    fail("INVALID_ARGUMENT", "fullRange takes a numeric(p,s) that has a precision, or a Q format.");
  }
  const count = 2n * units.bigPow10(type.precision) - 1n;
  return progression(type.min._units, units.pow10(Math.max(-type.scale, 0)), count, type.min.scale);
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
