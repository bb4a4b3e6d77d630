import { FixedError } from "@pgfixed/core";
import type { RawStmt } from "libpg-query";

type Library = typeof import("libpg-query");

let library: Library | undefined;

/** Loads Postgres's own parser, which `parseWithPostgres` needs. It is WebAssembly, and slow to start. */
export async function loadParser(): Promise<Library> {
  try {
    // Packing points this at a copy that survives bundling: see scripts/embed-parser.mjs.
    const loaded = library ?? (await import("libpg-query"));
    // This also replaces an instance that a statement of extreme depth has broken.
    await loaded.loadModule();
    library = loaded;
    return loaded;
  } catch (cause) {
    throw new FixedError(
      "UNCHECKED_WRITE",
      "Postgres's parser did not load, so the statement was not sent. It needs WebAssembly.",
      { cause },
    );
  }
}

/** Postgres's own tree of a text. It throws the parser's error where the text is not SQL. */
export function parseWithPostgres(text: string): RawStmt[] {
  if (!library) throw new FixedError("INVALID_ARGUMENT", "Await loadParser() first.");
  return library.parseSync(text).stmts ?? [];
}
