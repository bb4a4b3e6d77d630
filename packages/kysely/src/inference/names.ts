export interface Named {
  readonly name: string;
}

/** What `unit_price` and `unitPrice` have in common. */
export function fold(name: string): string {
  return (name.includes("_") ? name.replaceAll("_", "") : name).toLowerCase();
}

/**
 * The last item of that name, or else of that name in another case. CamelCasePlugin may run before
 * or after this plugin, and neither can tell.
 */
export function findNamed<T extends Named>(items: readonly T[], name: string): T | undefined {
  const exact = items.findLast((item) => item.name === name);
  if (exact || items.length === 0) return exact;
  const folded = fold(name);
  return items.findLast((item) => fold(item.name) === folded);
}
