// A worker of Jest 29 reports a failed `toEqual` by copying both values without their prototypes,
// and so without `toJSON`, and sending the copies as JSON. A bigint in one would crash the worker,
// and the user would see no diff. So under Jest alone, a bigint is kept behind a getter.

/** Whether this code runs in one of Jest's sandboxes, which all have this global. */
export const UNDER_JEST: boolean = Symbol.for("jest-native-promise") in globalThis;

/** Leaves `value` as it is to every reader, except that a copy with no class reads text. */
export function survivesJest<T extends object>(value: T, units: bigint): T {
  return Object.defineProperty(value, "_units", {
    get() {
      return "toJSON" in this ? units : `${units}`;
    },
  });
}
