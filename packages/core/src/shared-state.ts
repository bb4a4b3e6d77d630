/**
 * The one value that every copy of pgfixed in a process has for `name`; the first to ask makes it.
 * Next.js bundles one copy for pages and another for route handlers, and objects pass between them,
 * so a `WeakMap` or a flag that describes such objects cannot belong to one copy.
 */
export function sharedState<T>(name: string, make: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>;
  const key = Symbol.for(`pgfixed.${name}`);
  if (!(key in holder)) Object.defineProperty(holder, key, { value: make() });
  return holder[key] as T;
}
