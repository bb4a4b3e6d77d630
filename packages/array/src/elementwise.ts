import {
  type FitOptions,
  fixed,
  type Numeric,
  type Operand,
  type RoundingMode,
} from "@pgfixed/core";
import {
  checkMode,
  checkScale,
  create,
  describe,
  fail,
  type Units,
  units,
} from "@pgfixed/core/internal";
import { checkGrid, type Grid, generate, isGrid, valueAt } from "./grid.ts";
import { showShape } from "./shape.ts";
import { read } from "./store.ts";

// Each operation works on bare units. Where that gives no exact result, it repeats the one step
// with `Fixed`, so that the error is core's own.

/** The other side of an operation: an array of the same shape, or one value for every position. */
interface Side {
  readonly scale: number;
  at(offset: number): Units;
}

/** A sum or a difference, at the larger scale. */
export function combine(a: Grid, other: unknown, operate: (a: Units, b: Units) => Units): Grid {
  const b = sideOf(a, other);
  const scale = Math.max(a.scale, b.scale);
  return generate(a.shape, scale, (i) =>
    operate(units.shift(read(a._store, i), scale - a.scale), units.shift(b.at(i), scale - b.scale)),
  );
}

export function multiply(a: Grid, other: unknown, scale?: number, mode?: RoundingMode): Grid {
  const b = sideOf(a, other);
  const full = a.scale + b.scale;
  const to = checkScale(scale ?? full);
  checkMode(mode);
  if (to >= full) {
    return generate(a.shape, to, (i) =>
      units.shift(units.multiply(read(a._store, i), b.at(i)), to - full),
    );
  }
  const dropped = units.pow10(full - to);
  return generate(
    a.shape,
    to,
    (i) =>
      units.multiplyDivide(read(a._store, i), b.at(i), dropped, mode) ??
      valueAt(a, i).mul(create(b.at(i), b.scale), to)._units,
  );
}

export function divide(a: Grid, other: unknown, scale: number, mode?: RoundingMode): Grid {
  const b = sideOf(a, other);
  const digits = checkScale(scale) + b.scale - a.scale;
  const up = units.pow10(Math.max(digits, 0));
  const down = units.pow10(Math.max(-digits, 0));
  checkMode(mode);
  return generate(a.shape, scale, (i) => {
    const divisor = units.multiply(b.at(i), down);
    const quotient =
      divisor === 0 ? undefined : units.multiplyDivide(read(a._store, i), up, divisor, mode);
    return quotient ?? valueAt(a, i).div(create(b.at(i), b.scale), scale)._units;
  });
}

export function rescale(a: Grid, scale: number, mode?: RoundingMode): Grid {
  checkMode(mode);
  if (scale === a.scale) return a;
  return generate(
    a.shape,
    scale,
    (i) =>
      units.rescale(read(a._store, i), a.scale, scale, mode) ?? valueAt(a, i).rescale(scale)._units,
  );
}

/** The values as a column of `type` stores them. */
export function fitTo(a: Grid, type: Numeric, options?: FitOptions): Grid {
  if (typeof type?.sql !== "string") {
    fail("INVALID_ARGUMENT", `fitTo needs a type, such as numeric(19, 2), not ${describe(type)}.`);
  }
  const { scale } = type.from(create(0, a.scale), options);
  return generate(a.shape, scale, (i) => type.from(valueAt(a, i), options)._units);
}

function sideOf({ shape }: Grid, other: unknown): Side {
  if (!isGrid(other) && !Array.isArray(other)) {
    const { scale, _units } = fixed(other as Operand);
    return { scale, at: () => _units };
  }
  const grid = checkGrid("Arithmetic on a list", other);
  if (showShape(grid.shape) !== showShape(shape)) {
    fail(
      "INVALID_ARGUMENT",
      `Shapes ${showShape(shape)} and ${showShape(grid.shape)} do not match. ` +
        "To repeat one array along an axis of the other, use broadcastTo(shape).",
    );
  }
  return { scale: grid.scale, at: (offset) => read(grid._store, offset) };
}
