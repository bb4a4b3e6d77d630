import { FixedError } from "@pgfixed/core";
import type { Node, RawStmt } from "libpg-query";
import type { QualifiedName } from "./catalog.ts";

let library: typeof import("libpg-query") | undefined;

/** Loads Postgres's own parser, which `parse` needs. It is WebAssembly, and slow to start. */
export async function loadParser(): Promise<void> {
  try {
    const loaded = library ?? (await import("libpg-query"));
    // This also replaces an instance that a statement of extreme depth has broken.
    await loaded.loadModule();
    library = loaded;
  } catch (cause) {
    throw new FixedError(
      "UNCHECKED_WRITE",
      "Postgres's parser did not load, so the statement was not sent. If you bundle this program, " +
        "leave libpg-query out of the bundle, as esbuild's --external:libpg-query does.",
      { cause },
    );
  }
}

/** The statements of a text. One that cannot be parsed could write anything, so it is refused. */
export function parse(text: string): RawStmt[] {
  if (!library) throw new FixedError("INVALID_ARGUMENT", "Await loadParser() before parse().");
  try {
    return library.parseSync(text).stmts ?? [];
  } catch (cause) {
    throw unreadable(cause);
  }
}

export function unreadable(cause: unknown): FixedError {
  const reason = cause instanceof Error ? cause.message : cause;
  return new FixedError(
    "UNCHECKED_WRITE",
    `The statement may write, but could not be read, so it was not sent: ${reason}.`,
    { cause },
  );
}

type KeysOf<T> = T extends unknown ? keyof T : never;

/** The content of a node, if it is of this type. */
export function as<K extends KeysOf<Node>>(
  type: K,
  node: Node | undefined,
): Extract<Node, Record<K, unknown>>[K] | undefined {
  return (node as Extract<Node, Record<K, unknown>> | undefined)?.[type];
}

export function items(node: Node | undefined): Node[] {
  return as("List", node)?.items ?? [];
}

/** The parts of a dotted name, with "" for a star. */
export function names(nodes: readonly Node[] = []): string[] {
  return nodes.map((node) => as("String", node)?.sval ?? "");
}

export function qualifiedName(nodes: readonly Node[] | undefined): QualifiedName {
  const [name = "", schema] = names(nodes).reverse();
  return { schema, name };
}

/** The name, unless it is qualified with a schema of the user's. */
export function builtIn({ schema = "pg_catalog", name }: QualifiedName): string | undefined {
  return schema === "pg_catalog" ? name : undefined;
}

export function integerConstant(node: Node | undefined): number | undefined {
  const integer = as("A_Const", node)?.ival;
  // The parser leaves out a zero.
  return integer && (integer.ival ?? 0);
}

export function stringConstant(node: Node | undefined): string | undefined {
  return as("A_Const", node)?.sval?.sval;
}
