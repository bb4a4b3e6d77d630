import { type Units, units } from "@pgfixed/core/internal";
import type { Store } from "./store.ts";

/** Values added in one go: few enough that their 32-bit parts add up to a safe integer. */
const RUN_LENGTH = 2048;

/** Which half of a 64-bit word comes first in this machine's memory. */
const LOW_HALF = new Uint32Array(BigInt64Array.of(1n).buffer)[0] === 1 ? 0 : 1;

/** The sum of all the integers, with no bigint made for each. */
export function total({ words, width }: Store): Units {
  let sum: Units = 0;
  for (let start = 0; start < words.length; start += RUN_LENGTH * width) {
    const run = words.subarray(start, start + RUN_LENGTH * width);
    const part =
      run instanceof Float64Array ? (addSmall(run) ?? addSafe(run)) : addWide(run, width);
    sum = units.add(sum, part);
  }
  return sum;
}

// While the magnitudes add up to a safe integer, no partial sum can have been rounded.
function addSmall(values: Float64Array): number | undefined {
  let sum = 0;
  let magnitude = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as number;
    sum += value;
    magnitude += Math.abs(value);
  }
  return magnitude <= Number.MAX_SAFE_INTEGER ? sum : undefined;
}

// Split at 2^32, the two parts of any safe integers add up exactly.
function addSafe(values: Float64Array): Units {
  let highs = 0;
  let lows = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as number;
    const high = Math.floor(value / 2 ** 32);
    highs += high;
    lows += value - high * 2 ** 32;
  }
  return units.add(units.multiply(highs, 2 ** 32), lows);
}

// Long addition from the top, a column of 32-bit halves at a time. Only the top one has a sign.
function addWide({ buffer, byteOffset, length }: BigInt64Array, width: number): Units {
  const halves = new Int32Array(buffer, byteOffset, 2 * length);
  const step = 2 * width;
  let sum = 0n;
  for (let column = step - 1; column >= 0; column--) {
    sum = (sum << 32n) + BigInt(addColumn(halves, column ^ LOW_HALF, step, column === step - 1));
  }
  return units.compact(sum);
}

function addColumn(halves: Int32Array, start: number, step: number, signed: boolean): number {
  let sum = 0;
  if (signed) for (let i = start; i < halves.length; i += step) sum += halves[i] as number;
  else for (let i = start; i < halves.length; i += step) sum += (halves[i] as number) >>> 0;
  return sum;
}
