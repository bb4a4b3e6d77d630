import { gzipSync } from "node:zlib";
import { build } from "esbuild";

export const SIZE_LIMIT = 6000;

/** Core as a browser gets it when only `fixed` is imported: as the global `pgfixed`. */
export async function bundleCore() {
  const { outputFiles } = await build({
    stdin: { contents: 'export { fixed } from "@pgfixed/core";', resolveDir: import.meta.dirname },
    conditions: ["pgfixed-source"],
    bundle: true,
    minify: true,
    platform: "browser",
    globalName: "pgfixed",
    write: false,
  });
  const code = outputFiles[0].text;
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}
