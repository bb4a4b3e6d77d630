import { sharedState } from "@pgfixed/core/internal";

const wrapped = sharedState("drizzle.wrapped", () => new WeakMap<object, Set<string>>());

/**
 * Puts `wrapper` around a method of one of Drizzle's prototypes, once. A method that this version
 * of Drizzle does not have is left out.
 */
export function wrapMethod<This, Args extends unknown[], Result>(
  prototype: object,
  name: string,
  wrapper: (self: This, args: Args, original: (this: This, ...args: Args) => Result) => Result,
): void {
  const original = Reflect.get(prototype, name);
  const names = wrapped.get(prototype) ?? new Set();
  if (typeof original !== "function" || names.has(name)) return;
  wrapped.set(prototype, names.add(name));
  Object.defineProperty(prototype, name, {
    configurable: true,
    writable: true,
    value(this: This, ...args: Args): Result {
      return wrapper(this, args, original);
    },
  });
}
