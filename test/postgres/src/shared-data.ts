import { existsSync } from "node:fs";
import path from "node:path";

/** The path of a public data file beside the checkout, or `undefined` where there is none. */
export function sharedData(name: string): string | undefined {
  const file = path.resolve(import.meta.dirname, "../../../../shared/data", name);
  return existsSync(file) ? file : undefined;
}
