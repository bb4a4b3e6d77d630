import fs from "node:fs";
import path from "node:path";
import type { GeneratorConfig } from "@prisma/generator-helper";

const RUNTIME = "@prisma/client/runtime/client";

/** What the generated module imports, and what it is called. */
export interface Imports {
  /** This package, under the name by which the user installed it. */
  readonly adapter: string;
  /** The generated Prisma client, for its types. */
  readonly client: string;
  /** The very copy of Prisma's runtime that the client's types are made from. */
  readonly runtime: string;
  readonly fileExtension: string;
}

/** Works out the imports of a module in the folder `output`. */
export function locateImports(output: string, generators: readonly GeneratorConfig[]): Imports {
  const named = (provider: string) => generators.find((each) => each.provider.value === provider);
  const client = named("prisma-client") ?? named("prisma-client-js");
  if (!client) throw new Error('pgfixed needs a generator with provider = "prisma-client" too.');
  const folder = client.output?.value as string;
  const adapter =
    packageName(import.meta.dirname) === "pgfixed" ? "pgfixed/prisma" : "@pgfixed/prisma";

  if (client.provider.value === "prisma-client-js") {
    const entry = client.isCustomOutput ? relative(output, folder, "index.js") : "@prisma/client";
    const runtime = client.isCustomOutput ? relative(output, folder, "runtime/client.js") : RUNTIME;
    return { adapter, client: entry, runtime, fileExtension: "ts" };
  }
  // Prisma empties the client's folder each time, and refuses to where it finds other files.
  if (!relative(folder, output, "").startsWith("..")) {
    throw new Error("pgfixed needs an output outside that of the Prisma client.");
  }
  const fileExtension = `${client.config.generatedFileExtension ?? "ts"}`;
  // Only types are imported, and TypeScript finds `client.ts` as `client.js` under every setting.
  const extension = client.config.importFileExtension ?? fileExtension.replace("ts", "js");
  const entry = relative(output, folder, extension ? `client.${extension}` : "client");
  return { adapter, client: entry, runtime: RUNTIME, fileExtension };
}

function relative(from: string, folder: string, file: string): string {
  const steps = path.relative(from, path.join(folder, file)).split(path.sep);
  return (steps[0] === ".." ? steps : [".", ...steps]).join("/");
}

function packageName(folder: string): string | undefined {
  const manifest = path.join(folder, "package.json");
  const name = fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).name;
  const parent = path.dirname(folder);
  return name || (parent === folder ? undefined : packageName(parent));
}
